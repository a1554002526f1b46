import { isUuid } from "@snapcap/core";
import { escapeControls } from "@snapcap/core/internal";
import { stringify } from "csv-stringify/sync";

const MONTH =
  "(?:jan|feb)(?:r?uary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?|oct(?:ober)?|(?:sept|nov|dec)(?:ember)?";
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;
/** Digits with nothing but the signs and words of numbers, dates and times: 007, 1e5, mar-1, 5 pm. */
const NUMBER_OR_DATE = new RegExp(
  `^(?=.*\\p{Nd})(?:[\\p{Nd}\\p{Sc}\\s.,:/%()'+\\-年月日]|(?<=\\d)[et](?=[\\d+-])|(?<=\\d ?)[ap]m?|${MONTH})+$`,
  "iu",
);
const CONSTANT = /^\s*(?:true|false|#[a-z/\d]+[!?]|#n\/a)\s*$/i;
/** Where a comma is the decimal sign, Excel splits at ; and at line ends, whatever the quotes. */
const INNER_FORMULA = /(?<=[;\r\n])(?=(?:[^\S\r\n]|")*[=+\-@＝＋－＠](?!\)))/g;

/** All but tabs, line ends, and the marks that text from right to left needs. */
const MAY_HOLD_CONTROLS = /[^\t\r\n\u061c\u200e\u200f]+/g;

/**
 * Puts an apostrophe before what a spreadsheet would compute or convert, and spells out control
 * codes, since a CSV is often piped to a terminal.
 */
export function asText(text: string): string {
  const name = text.replace(MAY_HOLD_CONTROLS, escapeControls);
  if (isUuid(text)) return text;
  const isInterpreted = FORMULA.test(name) || NUMBER_OR_DATE.test(name) || CONSTANT.test(name);
  return (isInterpreted ? "'" : "") + name.replace(INNER_FORMULA, "'");
}

/** A CSV file. Without its BOM, Excel would read it in the system's old code page. */
export function toCsv(rows: string[][], { bom }: { bom: boolean }): string {
  return stringify(rows, {
    bom,
    record_delimiter: "windows",
    quoted_match: /[\r\n\t;]|^\s|\s$/,
  });
}
