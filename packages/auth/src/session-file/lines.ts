/** Twice the largest cookie that a browser keeps. */
const MAX_LINE = 8192;

/** A text's lines that are not blank, one at a time, under any line ending. */
export function* linesOf(text: string): Generator<string> {
  for (const [line] of text.matchAll(/[^\r\n\uFEFF]+/g)) {
    if (line.trim() !== "") yield line;
  }
}

/** Whether a line is short enough to be one cookie. */
export function fitsOneCookie(line: string): boolean {
  return line.length <= MAX_LINE;
}
