const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Markup, and the control characters that would act if the file were printed to a terminal. */
const UNSAFE = /[&<>"]|(?![\t\n])\p{Cc}/gu;
/** Unbalanced, these reach out of a `<bdi>` and reorder the words around it. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
/** An address may hold pairs of brackets, and does not end in the sentence's punctuation. */
const ADDRESS = /(\bhttps?:\/\/(?:[^\s<>"()\p{C}]|\([\w%-]*\)){1,2000}(?<![.,;:!?'’”\]]))/iu;

/** Text for an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(UNSAFE, (char) => ENTITIES[char] ?? "\ufffd");
}

/** Text in which `http` and `https` addresses are links. */
export function linked(text: string): string {
  const parts = text.split(ADDRESS).map(escapeHtml);
  return parts.map((part, n) => (n % 2 ? `<a href="${part}">${part}</a>` : part)).join("");
}

/** Someone's name, in its own writing direction, which leaves the text around it alone. */
export function isolated(name: string): string {
  return `<bdi>${escapeHtml(name.replace(DIRECTION_CONTROLS, ""))}</bdi>`;
}

/** A number and its noun: "1 friend", "1,200 friends". */
export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
