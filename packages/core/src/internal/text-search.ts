// The archive's search runs this file in a browser, so it may use nothing of Node.

/** Letters whose stroke or ligature Unicode does not split off as an accent. */
const PLAIN: Record<string, string> = { Ø: "O", Ł: "L", Đ: "D", Ð: "D", Ħ: "H", Æ: "AE", Œ: "OE" };
/** Latin, Greek, Cyrillic, Hebrew and Arabic accents. Elsewhere a mark makes another letter. */
const ACCENTS = /(?=\p{M})[\u0300-\u06ff\ufe00-\ufe0f]/gu;

/** Text without its case and accents, for comparing. Going through upper case makes ß equal ss. */
export function foldText(text: string): string {
  if (/^[ -~]*$/.test(text) && !text.includes("  ")) return text.toUpperCase();
  return text
    .normalize("NFKD")
    .replace(ACCENTS, "")
    .normalize("NFC")
    .toLowerCase()
    .toUpperCase()
    .replace(/[ØŁĐÐĦÆŒ]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, " ");
}

/** What a folded text must all hold to match a query: each word, and each phrase in double quotes. */
export function searchTerms(query: string): string[] {
  return foldText(query)
    .split(/["“”„]/)
    .flatMap((part, n) => (n % 2 === 1 ? part.trim() : part.split(" ")))
    .filter(Boolean);
}
