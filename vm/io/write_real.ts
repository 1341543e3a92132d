// Pascal's two notations for a real: ` 1.5000000000000000E+000` and `1.50`.

import {
  type Decimal,
  extendedDecimal,
  nearestDecimal,
  roundGenerously,
  roundHalfUp,
  shortestDecimal,
  ZERO_DECIMAL,
} from "./decimal.ts";
import type { Output } from "./output.ts";

/** How one kind of real is printed. */
export interface RealStyle {
  /** Significant digits when no width is given. */
  readonly digits: number;
  readonly exponentDigits: number;
  /** Below this, double arithmetic is exact enough to find the last printed digit. */
  readonly quickBelow: number;
  /** Whether ISO 7185's rules hold in place of Free Pascal's: any length, a small `e`, no minus on a zero. */
  readonly isIso?: boolean;
  readonly isSingle?: boolean;
  toDecimal(magnitude: number, count: number): Decimal;
  round(decimal: Decimal, count: number): Decimal;
}

const DOUBLE: RealStyle = {
  digits: 17,
  exponentDigits: 3,
  quickBelow: 1e11,
  toDecimal: nearestDecimal,
  round: roundGenerously,
};

/** Indexed by the `style` operand of `putreal` and `fmtreal`. */
export const REAL_STYLES: readonly RealStyle[] = [
  DOUBLE,
  { ...DOUBLE, digits: 10, exponentDigits: 2, quickBelow: 1e6, isSingle: true },
  { ...DOUBLE, digits: 21, exponentDigits: 4, toDecimal: extendedDecimal },
  { ...DOUBLE, digits: 16, exponentDigits: 2, toDecimal: shortestDecimal, round: roundHalfUp, isIso: true },
  // What `format` prints: it rounds the value that is really there.
  { ...DOUBLE, quickBelow: 0, round: roundHalfUp },
];

/** The width that stands for none. */
export const NO_WIDTH = -32767;

/** Free Pascal builds the text in a short string. */
const LONGEST_TEXT = 255;
const MOST_DECIMALS = 216;

/** ISO sets no bound, but the text has to fit in memory. */
const LONGEST_ISO_TEXT = 10_000;

/** The sign, the point, the `E` and the exponent's sign. */
const PUNCTUATION = 4;

/** Each of these is exact in a double. */
// deno-fmt-ignore
export const POWERS_OF_TEN: readonly number[] = [
  1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/** Writes `value:width:decimals`. With fewer than 0 decimals the notation is scientific. */
export function writeReal(
  output: Output,
  value: number,
  width: number,
  decimals: number,
  style: RealStyle,
): void {
  if (decimals >= 0 && decimals < POWERS_OF_TEN.length && width <= LONGEST_TEXT) {
    const scaled = Math.abs(style.isSingle ? Math.fround(value) : value) * POWERS_OF_TEN[decimals];
    const whole = Math.floor(scaled);
    const fraction = scaled - whole;
    // Just below a half, the answer depends on the further digits.
    if (scaled < style.quickBelow && (fraction < 0.497 || fraction >= 0.5)) {
      const digits = fraction < 0.5 ? whole : whole + 1;
      return output.writeDecimal(showsMinus(value, digits === 0, style), digits, decimals, width);
    }
  }
  const text = spell(value, width, decimals, style);
  output.writeSpaces(fieldWidth(width, style) - text.length);
  output.write(text);
}

/** The text that `writeReal` writes. */
export function formatReal(value: number, width: number, decimals: number, style: RealStyle): string {
  return spell(value, width, decimals, style).padStart(fieldWidth(width, style));
}

function fieldWidth(width: number, style: RealStyle): number {
  if (width <= NO_WIDTH) return style.digits + style.exponentDigits + PUNCTUATION;
  return Math.min(width, style.isIso ? LONGEST_ISO_TEXT : LONGEST_TEXT);
}

function showsMinus(value: number, isZero: boolean, style: RealStyle): boolean {
  return style.isIso ? value < 0 && !isZero : value < 0 || Object.is(value, -0);
}

function spell(exact: number, width: number, decimals: number, style: RealStyle): string {
  const value = style.isSingle ? Math.fround(exact) : exact;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "Nan" : value > 0 ? "+Inf" : "-Inf";
  const decimal = value === 0 ? ZERO_DECIMAL : style.toDecimal(Math.abs(value), style.digits);
  if (decimals >= 0) {
    const text = fixed(
      value,
      decimal,
      Math.min(decimals, style.isIso ? LONGEST_ISO_TEXT : MOST_DECIMALS),
      style,
    );
    if (style.isIso || text.length <= LONGEST_TEXT) return text;
  }
  const room = Math.max(2, fieldWidth(width, style) - PUNCTUATION - style.exponentDigits);
  return scientific(value, decimal, style.isIso ? room : Math.min(room, style.digits), style);
}

function fixed(value: number, decimal: Decimal, decimals: number, style: RealStyle): string {
  const { digits, point } = style.round(decimal, decimal.point + decimals);
  const sign = showsMinus(value, digits === "", style) ? "-" : "";
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return decimals === 0 ? sign + whole : `${sign}${whole}.${fraction.padEnd(decimals, "0")}`;
}

function scientific(value: number, decimal: Decimal, count: number, style: RealStyle): string {
  const { digits, point } = count < decimal.digits.length ? style.round(decimal, count) : decimal;
  const sign = showsMinus(value, digits === "", style) ? "-" : " ";
  const mantissa = digits.padEnd(count, "0");
  const exponent = String(Math.abs(point - 1)).padStart(style.exponentDigits, "0");
  return `${sign}${mantissa[0]}.${mantissa.slice(1)}${style.isIso ? "e" : "E"}${
    point > 0 ? "+" : "-"
  }${exponent}`;
}
