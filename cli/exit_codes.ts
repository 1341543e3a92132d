/** How a command ends. A run ends with `Machine.exitCode`: 2 for an error, 3 for a limit, n for `halt(n)`. */
export const EXIT = {
  success: 0,
  /** The program was rejected; for `grade`, a test failed. */
  rejected: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  usage: 64,
  /** A bug in pasvm itself. */
  internal: 70,
} as const;
