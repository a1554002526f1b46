const CREDENTIALS = /^([^/]*\/\/)[^/]*@/;

/** A URL as it may stand in a log: no fragment, no query values, no user name or password. */
export function redactUrl(url: string): string {
  // A data: URL is a body.
  if (/^\s*data:/i.test(url)) return "data:";

  const [located] = splitAt(url, "#");
  const [address, query] = splitAt(located, "?");
  // A part without "=" may be a bare token, so it counts as a value.
  const names = query.split("&").flatMap((part) => part.slice(0, part.indexOf("=") + 1) || []);
  return address.replace(CREDENTIALS, "$1") + (names.length > 0 ? `?${names.join("&")}` : "");
}

function splitAt(text: string, mark: string): [before: string, after: string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}
