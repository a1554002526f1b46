import { hasMoreJsonItems } from "@snapcap/core/internal";
import { parseEditedJson } from "@snapcap/core/internal/edited-json";
import { MAX_JSON_ITEMS, tooLarge } from "./limits.ts";

/** The value of a JSON text that a person may have edited, or `undefined` if it has none. */
export function parseJson(json: string): unknown {
  if (hasMoreJsonItems(json, MAX_JSON_ITEMS)) throw tooLarge("has more than 2,000,000 values");
  // The slower reader is for a text whose last cookie was deleted, or commented out, by hand.
  for (const parse of [JSON.parse, (text: string) => parseEditedJson(text, "The session")]) {
    try {
      return parse(json);
    } catch {
      // Never passed on: the message of `JSON.parse` quotes the text.
    }
  }
  return undefined;
}
