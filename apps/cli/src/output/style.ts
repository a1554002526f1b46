const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

/** A way to set text off. */
export type Style = keyof typeof CODES;

/** Styles text for stdout, if that is a terminal that shows colours and NO_COLOR is not set. */
export function styled(style: Style, text: string): string {
  const { NO_COLOR, TERM } = process.env;
  if (!process.stdout.isTTY || NO_COLOR || TERM === "dumb") return text;
  return `\u001b[${CODES[style]}m${text}\u001b[0m`;
}
