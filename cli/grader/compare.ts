// Whether a program's output is the expected one and, if not, where it first departs from it.

export const MODES = ["lines", "exact", "tokens", "numbers"] as const;

export interface Comparison {
  /**
   * `lines` ignores the style of line ends and trailing white space; `exact` ignores nothing; `tokens` ignores
   * all layout; `numbers` ignores everything else, such as prompts.
   */
  readonly mode: (typeof MODES)[number];
  readonly ignoreCase?: boolean;
  /** How far off a real may be. An expected integer must always be met exactly. */
  readonly tolerance?: number;
  /** The same, as a share of the expected value. */
  readonly relativeTolerance?: number;
}

/** A place in a text, which may be its end. */
export interface Place {
  readonly text: string;
  readonly offset: number;
}

/** Digits that end a word, as in the prompt `n1:`, are no number, and `3-4` holds no negative one. */
const NUMBER = /(?<![\p{L}\d_])[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?/giu;
const WORD = /\S+/g;
/** Each line end, and what lies between two of them up to any trailing blanks. */
const LINE = /\n|(?<![^\n])[^\n]*\S/g;
const CHARACTER = /[^]/gu;
const NUMBER_OR_CHARACTER = new RegExp(`${NUMBER.source}|[^]`, NUMBER.flags);
const WHOLE_NUMBER = new RegExp(`^${NUMBER.source}$`, "iu");
const INTEGER = /^[-+]?\d+$/;

/** The places in the two texts where they first differ; undefined if they agree. */
export function firstDifference(
  expected: string,
  actual: string,
  comparison: Comparison,
): [expected: Place, actual: Place] | undefined {
  if (expected === actual) return undefined;
  const { mode, ignoreCase, tolerance, relativeTolerance } = comparison;
  const [wanted, found] = mode === "exact" ? [expected, actual] : [tidy(expected), tidy(actual)];
  const isByValue = mode === "numbers" || tolerance !== undefined || relativeTolerance !== undefined;

  const agree = (one: string, other: string): boolean =>
    one === other || (ignoreCase === true && one.toLowerCase() === other.toLowerCase()) ||
    (isByValue && WHOLE_NUMBER.test(one) && WHOLE_NUMBER.test(other) && isNear(one, other, comparison));
  // Lines and words are compared piece by piece, so that a tolerance reaches the number in `mean=2.50`.
  const within = (one: string, other: string): Offsets | undefined =>
    compareUnits(
      one,
      other,
      isByValue ? NUMBER_OR_CHARACTER : CHARACTER,
      (a, b) => agree(a, b) ? undefined : [0, 0],
    );

  const offsets = mode === "exact"
    ? within(wanted, found)
    : compareUnits(wanted, found, { lines: LINE, tokens: WORD, numbers: NUMBER }[mode], within);
  return offsets && [{ text: wanted, offset: offsets[0] }, { text: found, offset: offsets[1] }];
}

type Offsets = [expected: number, actual: number];

/** Cuts both texts into the units that `pattern` finds, and compares those in pairs. */
function compareUnits(
  expected: string,
  actual: string,
  pattern: RegExp,
  compare: (expected: string, actual: string) => Offsets | undefined,
): Offsets | undefined {
  const [wanted, found] = [expected.matchAll(pattern), actual.matchAll(pattern)];
  while (true) {
    const [one, other] = [wanted.next().value, found.next().value];
    if (!one && !other) return undefined;
    if (!one || !other) return [one?.index ?? expected.length, other?.index ?? actual.length];
    const inner = one[0] === other[0] ? undefined : compare(one[0], other[0]);
    if (inner) return [one.index + inner[0], other.index + inner[1]];
  }
}

/** Evens out what nobody can see in an editor. */
function tidy(text: string): string {
  // Ordering a long heap of accents on one letter takes quadratic time, and no real text has one.
  const composed = /\p{M}{32}/u.test(text) ? text : text.normalize();
  return composed.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ").trimEnd();
}

function isNear(
  expected: string,
  actual: string,
  { tolerance = 0, relativeTolerance = 0 }: Comparison,
): boolean {
  const [wanted, found] = [Number(expected), Number(actual)];
  // As doubles, integers beyond 2^53 could be equal to their neighbours.
  if (INTEGER.test(expected)) {
    return wanted === found && (Number.isSafeInteger(wanted) || expected === actual);
  }
  const allowed = Math.max(tolerance, relativeTolerance * Math.abs(wanted));
  // In doubles 3.15 - 3.14 is a hair over 0.01.
  const rounding = allowed > 0 ? 2 * Number.EPSILON * Math.abs(wanted) : 0;
  return Math.abs(wanted - found) <= allowed + rounding;
}
