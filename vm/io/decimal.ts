// A positive real as decimal digits, and the ways of rounding them.

/** The number 0.`digits` × 10^`point`. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

export const ZERO_DECIMAL: Decimal = { digits: "", point: 1 };

/** Enough digits beyond any that are printed to tell a tie from a near miss. */
const EXACT_DIGITS = 40;

/** Pi to the precision of an 80-bit real. */
const EXTENDED_PI: Decimal = { digits: "314159265358979323851", point: 1 };

/** A decimal of up to this many digits survives the trip through a double. */
const FAITHFUL_DIGITS = 15;

function fromExponential(text: string): Decimal {
  const exponentAt = text.lastIndexOf("e");
  return { digits: text[0] + text.slice(2, Math.max(2, exponentAt)), point: +text.slice(exponentAt + 1) + 1 };
}

/** The fewest digits that read back as the same double. */
export function shortestDecimal(magnitude: number): Decimal {
  return fromExponential(magnitude.toExponential());
}

/** The nearest decimal of `count` digits. */
export function nearestDecimal(magnitude: number, count: number): Decimal {
  const quick = fromExponential(magnitude.toExponential(count - 1));
  // The quick digits hide a tie, which takes a short binary fraction, and whether final zeros are exact.
  if (!quick.digits.endsWith("0") && !Number.isInteger(magnitude * 2 ** 25)) return quick;
  return roundExact(fromExponential(magnitude.toExponential(EXACT_DIGITS)), count);
}

/**
 * The digits that an 80-bit real would show. A double that looks like a short literal, or like pi, is taken
 * to be one, and is rounded to a 64-bit mantissa as Free Pascal's compiler would have done.
 */
export function extendedDecimal(magnitude: number, count: number): Decimal {
  if (magnitude === Math.PI) return EXTENDED_PI;
  const { digits, point } = shortestDecimal(magnitude);
  if (digits.length > FAITHFUL_DIGITS) return nearestDecimal(magnitude, count);
  const binaryShift = 63 - Math.floor(Math.log2(magnitude));
  const mantissa = scale(BigInt(digits), binaryShift, point - digits.length);
  const exact = scale(mantissa, -binaryShift, EXACT_DIGITS - point).toString();
  return roundExact({ digits: exact, point: point + exact.length - EXACT_DIGITS }, count);
}

/** The integer nearest to `value` × 2^`twos` × 10^`tens`. */
function scale(value: bigint, twos: number, tens: number): bigint {
  const power = (base: bigint, exponent: number): bigint => base ** BigInt(Math.max(exponent, 0));
  const divisor = power(2n, -twos) * power(10n, -tens);
  return (value * power(2n, twos) * power(10n, tens) + divisor / 2n) / divisor;
}

/** Keeps `count` digits of an exact decimal. The zeros that end its fraction are no digits of it. */
function roundExact({ digits, point }: Decimal, count: number): Decimal {
  const exact = { digits: digits.slice(0, Math.max(digits.replace(/0+$/, "").length, point)), point };
  // Free Pascal sends a tie to the even digit, except in small numbers, which it first scales inexactly.
  const isTie = exact.digits.length === count + 1 && digits[count] === "5";
  const isSmall = point < 1 || (point === 1 && digits < "4");
  return isTie && !isSmall ? cut(exact, count, +digits[count - 1] % 2 === 1) : roundHalfUp(exact, count);
}

/** Keeps `count` digits; a half goes away from zero. */
export function roundHalfUp(decimal: Decimal, count: number): Decimal {
  return cut(decimal, count, decimal.digits[count] >= "5");
}

/** As `roundHalfUp`, but like Free Pascal it takes ...4999998 for the half that its author surely meant. */
export function roundGenerously(decimal: Decimal, count: number): Decimal {
  const dropped = decimal.digits.slice(count);
  return cut(decimal, count, dropped >= "5" || /^49+[89]\d$/.test(dropped));
}

function cut(decimal: Decimal, count: number, goesUp: boolean): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return ZERO_DECIMAL;
  if (!goesUp) return count === 0 ? ZERO_DECIMAL : { digits: digits.slice(0, count), point };
  let last = count - 1;
  while (digits[last] === "9") last--;
  if (last < 0) return { digits: "1", point: point + 1 };
  return { digits: digits.slice(0, last) + (+digits[last] + 1), point };
}
