import type { ParsedCookies } from "./fields.ts";
import { unreadable } from "./refusal.ts";
import { type CopiedRequest, fromRequests } from "./request.ts";
import { shellWords, withoutCarets, withoutFirefoxCarets } from "./shell-words.ts";

/** What goes before an option's value to make a header line of it. */
const HEADER_OPTIONS = new Map([
  ["-H", ""],
  ["--header", ""],
  ["-b", "cookie:"],
  ["--cookie", "cookie:"],
  ["-A", "user-agent:"],
  ["--user-agent", "user-agent:"],
]);
/** Options whose value could pass for the URL or for another option. */
const OTHER_OPTIONS = /^(-[deFXx]|--(data(-\w+)?|form|json|proxy|referer|request))$/;

/** Reads "Copy as cURL" or "Copy all as cURL", for bash or for cmd. */
export function parseCurl(text: string): ParsedCookies {
  if (/^[^'"]*[‘“]/.test(text)) {
    const advice = "Paste it straight from the browser, or into an editor for plain text.";
    throw unreadable("An editor has turned the cURL command's quotes into curly ones.", advice);
  }
  const words = shellWords(
    isForCmd(text) ? withoutCarets(text) : withoutFirefoxCarets(text),
  ).values();
  let request: CopiedRequest = { headers: [] };
  const requests = [request];
  for (const word of words) {
    const label = HEADER_OPTIONS.get(word);
    if (label !== undefined) {
      const line = label + (words.next().value ?? "");
      const colon = line.indexOf(":", 1);
      if (colon > 0) request.headers.push([line.slice(0, colon), line.slice(colon + 1)]);
    } else if (OTHER_OPTIONS.test(word)) {
      words.next();
    } else if (/^(http|ws)s?:\/\//i.test(word)) {
      request.url ??= word;
    } else if (/^curl(\.exe)?$/i.test(word) && request.url) {
      request = { headers: [] };
      requests.push(request);
    }
  }
  return fromRequests(requests);
}

/** Judged by the first quote, since values may hold anything. Older Chromes write a plain `"`. */
function isForCmd(text: string): boolean {
  const quote = /\^?["']/.exec(text)?.[0];
  return quote === '^"' || (quote === '"' && / \^\n|\^%\^/.test(text));
}
