// Lines of plain words. Quotes, brackets or NULs there would be the remains of lost data.
const TITLE = /^(?:[^"[\]{}\p{Cc}]|[\t\r\n]){1,1000}(?<=[\r\n][ \t]*)(?=\{)/u;
const CLOSING_FENCE = /(?<=[\r\n])```$/;
// Only braces follow it, so it cannot be inside a key.
const LAST_COMMA = /,(?=\s*\}\s*\}?$)/;

/**
 * Removes what people leave around JSON: a title or comment on top, the fence of a paste, and the
 * comma that stays when the last entry is deleted.
 */
export function withoutHandEdits(text: string): string {
  return text
    .trim()
    .replace(TITLE, "")
    .replace(CLOSING_FENCE, "")
    .trimEnd()
    .replace(LAST_COMMA, "");
}
