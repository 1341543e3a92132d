// The digits of most reals by plain arithmetic, which is many times faster than going through a string.

import type { RealStyle } from "./real_styles.ts";

/** Each of these is exact in a double. */
// deno-fmt-ignore
export const POWERS_OF_TEN: readonly number[] = [
  1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

export const UNSURE = -1;

/** From here to a half, the rounding depends on digits further on. */
const DOWN_BELOW = 0.497;

/** The magnitude times 10^`shift`, rounded as the style would; or else `UNSURE`. */
export function quickDigits(value: number, shift: number, style: RealStyle): number {
  if (!(Math.abs(shift) < POWERS_OF_TEN.length)) return UNSURE;
  const magnitude = Math.abs(style.isSingle ? Math.fround(value) : value);
  const scaled = shift < 0 ? magnitude / POWERS_OF_TEN[-shift] : magnitude * POWERS_OF_TEN[shift];
  if (!(scaled < style.quickBelow)) return UNSURE;
  const whole = Math.floor(scaled);
  return scaled - whole < DOWN_BELOW ? whole : scaled - whole >= style.upFrom ? whole + 1 : UNSURE;
}

/** The first eight digits and the next nine of a magnitude whose first digit stands for 10^`exponent`. */
export function seventeenDigits(
  magnitude: number,
  exponent: number,
): { head: number; tail: number } | undefined {
  if (!(exponent <= 16 && 16 - exponent < POWERS_OF_TEN.length)) return undefined;
  const scale = POWERS_OF_TEN[16 - exponent];
  const head = Math.floor(magnitude * scale / 1e9);
  const rest = magnitude * scale - head * 1e9 + productError(magnitude, scale);
  const tail = Math.round(rest);
  return rest >= 0 && tail < 1e9 && tail - rest < DOWN_BELOW ? { head, tail } : undefined;
}

/** What rounding lost from a × b. Dekker splits each in two halves, whose products are exact. */
function productError(a: number, b: number): number {
  const highA = highHalf(a);
  const highB = highHalf(b);
  return highA * highB - a * b + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
