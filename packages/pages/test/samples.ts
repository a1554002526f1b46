// Sample content for the two pages.
const DAY = 86_400_000;
export const AS_OF = new Date("2026-03-09T18:00:00Z");

export const HOSTILE = [
  '<script>document.title = "ran"</script>',
  '"><img src="http://127.0.0.1:9/pixel.png" onerror="document.title = 1">',
  "</title></style></bdi><link rel=stylesheet href=http://127.0.0.1:9/style.css>",
  "&lt;b&gt; &amp; <!-- ",
];

export function message(sender, minute, text, more = {}) {
  const sentAt = new Date(Date.UTC(2026, 2, 7, 9, minute));
  return { sender, own: sender === "Sample A", sentAt, kind: "chat", text, ...more };
}

export const MESSAGES = [
  message("Sample B", 0, "Picnic tomorrow?"),
  message("Sample B", 1, "Two lines,\n  and this one is indented."),
  message("Sample A", 2, `A long word: ${"w".repeat(200)}`),
  message("דוגמה C", 3, "שלום, מה נשמע?"),
  message("مثال D", 4, "مرحبا! 3 أشخاص"),
  message("Sample B", 1440, undefined, { encrypted: true }),
  message("Sample B", 1441, "Readable, though encrypted.", { encrypted: true }),
  message("Sample A", 1442, "taken back", { erased: true }),
  message("Sample A", 1443, undefined, { kind: "snap", encrypted: true }),
  message("Sample B", 1444, "With a caption", { kind: "media" }),
  message("Sample B", 1445, undefined, { kind: "hologram" }),
  message("Sample B", 1446, undefined),
];

export function change(daysAgo, type, displayName, more = {}) {
  const at = new Date(AS_OF.getTime() - daysAgo * DAY);
  const user = { username: "sample_x", displayName };
  return { at, after: new Date(at.getTime() - DAY / 4), type, user, ...more };
}

export const CHANGES = [
  change(1, "friend:added", "Sample B"),
  change(3, "friend:removed", "דוגמה C"),
  change(4, "friend:removed", "Sample D", { by: "holder" }),
  change(4, "user:blocked", "Sample D", { by: "holder" }),
  change(9, "user:renamed", "مثال E", { previous: { username: "sample_x", displayName: "E!" } }),
  change(12, "friend:added", "w".repeat(60)),
  change(12, "request:accepted", "w".repeat(60)),
  change(20, "request:cancelled", undefined),
  change(30, "friend:added", "Sample G"),
];

export async function joined(pieces) {
  let html = "";
  for await (const piece of pieces) html += piece;
  return html;
}
