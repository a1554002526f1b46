/** The web app's protocol version. */
const WEB_VERSION = "13.79.0";

// In order: most user agents also name the systems and browsers that they descend from.
const SYSTEMS: [string, RegExp][] = [
  ["windows", /Windows(?: NT ([\d.]+))?/],
  ["android", /Android(?: ([\d.]+))?/],
  ["ios", /(?:iPhone|CPU) OS ([\d_]+)/],
  ["macos", /Mac OS X(?: ([\d_.]+))?/],
  ["chromeos", /CrOS(?: \S+ ([\d.]+))?/],
  ["linux", /Linux/],
];
const BROWSERS: [string, RegExp][] = [
  ["edge", /Edg(?:e|A|iOS)?\/([\d.]+)/],
  ["opera", /OPR\/([\d.]+)/],
  ["firefox", /(?:Firefox|FxiOS)\/([\d.]+)/],
  ["chrome", /(?:Chrome|CriOS)\/([\d.]+)/],
  ["safari", /(?:Version\/([\d.]+).*)?Safari\//],
];

/** The `x-snap-client-user-agent` header that goes with the holder's user agent. */
export function clientHeader(userAgent: string): string {
  return `SnapchatWeb/${WEB_VERSION} PROD (${find(SYSTEMS, userAgent)}; ${find(BROWSERS, userAgent)})`;
}

function find(table: [string, RegExp][], userAgent: string): string {
  for (const [name, pattern] of table) {
    const match = pattern.exec(userAgent);
    if (match) return `${name} ${match[1]?.replaceAll("_", ".") ?? "0.0.0"}`;
  }
  return "unknown 0.0.0";
}
