import { cutShort } from "./refusal.ts";

/** One piece of a command. The last two alternatives are white space, and a quote left open. */
const PIECE =
  /\$'([^'\\]*(?:\\.[^'\\]*)*)'|'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|\\(.?)|([^\s'"\\$]+|\$(?!'))|(\s+)|./gs;
const C_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([nrt\\'"?]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/**
 * Splits a command into words by bash's rules of quoting. Nothing is expanded or run: `$x` and
 * `$(x)` stay as they are written.
 */
export function shellWords(command: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, cQuoted, single, double, escaped, plain, space] of command.matchAll(PIECE)) {
    if (escaped === "\n") continue;
    if (space !== undefined) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    const piece =
      cQuoted?.replace(C_ESCAPE, fromCEscape) ??
      double?.replace(/\\([$`"\\])|\\\n/g, "$1") ??
      single ??
      escaped ??
      plain;
    if (piece === undefined) throw cutShort("cURL command");
    word = (word ?? "") + piece;
  }
  return word === undefined ? words : [...words, word];
}

/** Takes off the carets that browsers add for cmd.exe. What is left is quoted as for bash. */
export function withoutCarets(command: string): string {
  return command.replace(/\^\n|\^(.)/gs, "$1");
}

/**
 * One revision of Firefox writes a caret before every `&` and `|`, for bash too. One of those
 * without a caret shows that the command is from another revision.
 */
export function withoutFirefoxCarets(command: string): string {
  const isThatRevision = / Firefox\/\d/.test(command) && !/(?<!\^)[&|]/.test(command);
  return isThatRevision ? command.replace(/\^([&|])/g, "$1") : command;
}

function fromCEscape(_: string, octal?: string, hex?: string, unicode?: string, char = ""): string {
  if (char) return CONTROLS[char] ?? char;
  // Firefox and Safari write a character below 256 as `\xe9`, where bash would see a byte.
  return String.fromCharCode(Number.parseInt(octal ?? hex ?? unicode ?? "", octal ? 8 : 16));
}
