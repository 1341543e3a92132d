// Pascal's two notations for a real: ` 1.5000000000000000E+000` and `1.50`.

import { type Decimal, ZERO_DECIMAL } from "./decimal.ts";
import type { Output } from "./output.ts";
import { POWERS_OF_TEN, quickDigits, seventeenDigits, UNSURE } from "./quick_digits.ts";
import type { RealStyle } from "./real_styles.ts";

/** The width that stands for none. */
const NO_WIDTH = -32767;

/** Free Pascal builds the text in a short string. */
const LONGEST_TEXT = 255;
const MOST_DECIMALS = 216;

/** ISO sets no bound, but the text has to fit in memory. */
const LONGEST_ISO_TEXT = 10_000;

/** The sign, the point, the `E` and the exponent's sign. */
const PUNCTUATION = 4;

/** Writes `value:width:decimals`. With fewer than 0 decimals the notation is scientific. */
export function writeReal(
  output: Output,
  value: number,
  width: number,
  decimals: number,
  style: RealStyle,
): void {
  const field = fieldWidth(width, style);
  if (decimals >= 0) {
    const digits = quickDigits(value, decimals, style);
    if (digits !== UNSURE) {
      return output.writeDecimal(showsMinus(value, digits === 0, style), digits, decimals, field);
    }
  } else if (writeQuickScientific(output, value, field, style)) return;
  output.write(spell(value, field, decimals, style).padStart(field));
}

/** The text that `writeReal` writes. */
export function formatReal(value: number, width: number, decimals: number, style: RealStyle): string {
  const field = fieldWidth(width, style);
  const digits = decimals >= 0 ? quickDigits(value, decimals, style) : UNSURE;
  if (digits === UNSURE) return spell(value, field, decimals, style).padStart(field);
  const text = String(digits);
  return fixed(
    value,
    digits === 0 ? ZERO_DECIMAL : { digits: text, point: text.length - decimals },
    decimals,
    style,
  )
    .padStart(field);
}

/** Writes nothing, and says so, unless arithmetic alone can find the digits. */
function writeQuickScientific(output: Output, value: number, field: number, style: RealStyle): boolean {
  const count = digitsIn(field, style);
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  const parts = count === 17 && style.digits === 17 ? seventeenDigits(Math.abs(value), exponent) : undefined;
  const head = parts ? parts.head : quickDigits(value, count - 1 - exponent, style);
  const headCount = parts ? 8 : count;
  if (!(head >= POWERS_OF_TEN[headCount - 1] && head < POWERS_OF_TEN[headCount])) return false;
  output.writeSpaces(field - PUNCTUATION - style.exponentDigits - count);
  output.write(value < 0 ? "-" : " ");
  output.writeDigits(head, headCount, headCount - 1);
  if (parts) output.writeDigits(parts.tail, 9, 0);
  output.write(style.isIso ? "e" : "E");
  output.write(exponent < 0 ? "-" : "+");
  output.writeDigits(Math.abs(exponent), style.exponentDigits, 0);
  return true;
}

/** How many digits the scientific notation shows in a field. */
function digitsIn(field: number, style: RealStyle): number {
  const room = Math.max(2, field - PUNCTUATION - style.exponentDigits);
  return style.isIso ? room : Math.min(room, style.digits);
}

function fieldWidth(width: number, style: RealStyle): number {
  if (width <= NO_WIDTH) return style.digits + style.exponentDigits + PUNCTUATION;
  return Math.min(width, style.isIso ? LONGEST_ISO_TEXT : LONGEST_TEXT);
}

function showsMinus(value: number, isZero: boolean, style: RealStyle): boolean {
  return style.isIso ? value < 0 && !isZero : value < 0 || Object.is(value, -0);
}

function spell(exact: number, field: number, decimals: number, style: RealStyle): string {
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
  return scientific(value, decimal, digitsIn(field, style), style);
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
