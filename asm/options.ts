/**
 * Refuses an option's value that plain JavaScript let through. This is the host's mistake and not the program's,
 * so it is the one thing that the library throws for.
 */
export function requireOneOf(option: string, value: string | undefined, allowed: readonly string[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw new TypeError(`${option} must be one of ${allowed.join(", ")}, not ${JSON.stringify(value)}`);
}
