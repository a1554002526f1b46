import { day, moment, timeElement, timeZone } from "./dates.ts";
import { escapeHtml, isolated } from "./html.ts";

/** Where a page's facts come from. */
export interface Origin {
  /** The holder's username. */
  account?: string | undefined;
  source: "service" | "download" | "archive";
  /** When the service was last read, or when the newest download was made. */
  asOf: Date;
  /** Where downloads are compared: when the oldest one was made. */
  comparedWith?: Date | undefined;
}

/** Even if escaping failed, the browser would run no script and fetch nothing. */
const POLICY = "style-src 'unsafe-inline'; form-action 'none'";

/** The colours that tell people apart. Each is a class that sets `--hue`. */
export const HUES: readonly string[] = ["teal", "violet", "amber", "green", "red"];

/** The CSS of every page. */
export const BASE_STYLE: string = `
:root { color-scheme: light dark; --page: #f6f5f1; --card: #fff; --ink: #1d2126; --soft: #5c646e;
  --line: #dfddd6; --accent: #1f5fd1; --green: #17703f; --red: #b3362b; --amber: #8a5a00;
  --violet: #7440b8; --teal: #0b6b76 }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #121519; --card: #1e232a; --ink: #e8eaed; --soft: #9ba4b0; --line: #313842;
    --accent: #82b1ff; --green: #6ccf94; --red: #ff958a; --amber: #e6b85c; --violet: #c5a3f7;
    --teal: #62cdd8 }
}
${[...HUES, "accent", "soft"].map((hue) => `.${hue} { --hue: var(--${hue}) }`).join("\n")}
* { box-sizing: border-box; margin: 0 }
html { background: var(--page); -webkit-text-size-adjust: 100% }
body { max-width: 46rem; margin: auto; padding: clamp(1.5rem, 6vw, 3rem) 1rem; color: var(--ink);
  font: 1rem/1.45 -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  overflow-wrap: anywhere }
header { margin-bottom: 1.5rem }
h1 { font-size: clamp(1.6rem, 6vw, 2.1rem); line-height: 1.25; letter-spacing: -.015em; overflow: clip }
header p, footer, small { color: var(--soft); font-size: .85rem }
header p { margin-top: .35rem }
time { font-variant-numeric: tabular-nums; white-space: nowrap }
footer { margin-top: 2rem; padding-top: 1rem; border-top: 1px solid var(--line); break-inside: avoid }
footer p + p { margin-top: .4rem }
@page { margin: 16mm }
@media print {
  :root { --page: #fff; --line: #c4c4c4; font-size: 10.5pt }
  body { max-width: none; padding: 0 }
}`;

/** A document up to its body. `head` is HTML. */
export function documentStart(title: string, policy: string, head: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; ${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${head}
</head>
<body>
`;
}

/** A page that is one file, up to its content. `style` is its own CSS. */
export function pageStart(title: string, style: string, origin: Origin): string {
  const account = origin.account ? `Account ${isolated(origin.account)} · ` : "";
  return `${documentStart(title, POLICY, `<style>${BASE_STYLE}${style}\n</style>`)}<header>
<h1>${isolated(title)}</h1>
<p>${account}${describeOrigin(origin)}</p>
</header>
<main>
`;
}

/** Where the facts come from, as HTML. */
export function describeOrigin({ source, asOf, comparedWith }: Origin): string {
  const dated = (date: Date): string => timeElement(date, day(date));
  const joint = source === "archive" ? "to" : "and";
  if (comparedWith) return `Data downloads of ${dated(comparedWith)} ${joint} ${dated(asOf)}`;
  if (source === "download") return `Data download of ${dated(asOf)}`;
  if (source === "archive") return `Archive, up to the data download of ${dated(asOf)}`;
  return `As of ${timeElement(asOf, moment(asOf))}`;
}

/** The rest of a page. `notes` are HTML, and say what the reader cannot tell from the content. */
export function pageEnd(notes: readonly string[], zone: string = timeZone()): string {
  const last = `Times are in the time zone ${escapeHtml(zone)}. Made with snapcap, an unofficial tool.`;
  const paragraphs = [...notes, last].map((note) => `<p>${note}</p>\n`);
  return `</main>\n<footer>\n${paragraphs.join("")}</footer>\n</body>\n</html>\n`;
}
