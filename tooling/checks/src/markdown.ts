/** One TypeScript block of a page. */
export interface Sample {
  /** The page and the block's first line, as `docs/friends.md:12`. */
  place: string;
  code: string;
  /** Whether it needs nothing but the emulator, and ends by itself. */
  runnable: boolean;
}

/** A block that imports a driver or opens a window needs more than the emulator. */
const NEEDS_MORE = /^declare |from "(?!node:|@snapcap\/)|@snapcap\/auth-browser/m;

/** A page's `ts` blocks. A fence of `ts no-run` marks one that is only compiled. */
export function samplesIn(path: string, markdown: string): Sample[] {
  const blocks = markdown.matchAll(/^ *```(?:ts|typescript)( no-run)?\n(.*?)^ *```/gms);
  return Array.from(blocks, ({ 1: noRun, 2: code = "", index }) => ({
    place: `${path}:${markdown.slice(0, index).split("\n").length + 1}`,
    code,
    runnable: !noRun && !NEEDS_MORE.test(code),
  }));
}

/** The files that a page links to, relative to the page. */
export function linksIn(markdown: string): string[] {
  const prose = markdown.replace(/```.*?```|`[^`\n]*`/gs, "");
  return Array.from(prose.matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g), ([, target = ""]) => target);
}
