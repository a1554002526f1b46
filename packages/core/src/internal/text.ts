const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]/gu;
const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const MAX_QUOTED = 200;

/** Makes untrusted text safe for one line of a terminal or log, by escaping control characters. */
export function escapeControls(text: string): string {
  return text.replace(
    CONTROLS,
    (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Untrusted text for use in a message: escaped, quoted, and cut to 200 characters. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `"${escapeControls(shown)}"`;
}

/** A size as a disk's maker counts it, such as `1.25 GB`. */
export function formatBytes(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const step = Math.min(Math.floor(Math.log10(Math.max(rounded, 1)) / 3), 4);
  return `${rounded / 1000 ** step} ${["bytes", "kB", "MB", "GB", "TB"][step]}`;
}
