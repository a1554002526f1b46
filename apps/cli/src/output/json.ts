import { escapeControls } from "@snapcap/core";

/** JSON and a newline, with 64-bit numbers as decimal strings and bytes as base64. */
export function toJson(value: unknown, indent = 2): string {
  const json = JSON.stringify(value, replacer, indent);
  // JSON leaves direction overrides and C1 controls raw. As escapes they parse to the same text.
  return `${json.split("\n").map(escapeControls).join("\n")}\n`;
}

function replacer(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // By now a Buffer's toJSON has made `value` a list of numbers.
  const original = this[key];
  if (original instanceof Uint8Array) return Buffer.from(original).toString("base64");
  return typeof value === "bigint" ? String(value) : value;
}
