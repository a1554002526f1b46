import { extname } from "node:path";
import { type Command, Option } from "commander";
import type { GlobalFlags } from "./invocation.ts";
import { wholeNumber } from "./numbers.ts";

/** `text` is a table on a terminal, and tab-separated lines anywhere else. */
export type Format = "text" | "csv" | "json" | "html";

/** The formats of one list. The first is what stdout gets by default. */
export type Formats = readonly [Format, ...Format[]];

/** The flags of a command that writes a list. `format` is settled before the command runs. */
export interface ListFlags extends GlobalFlags {
  format: Format;
  output?: string;
}

const BY_ENDING: Record<string, Format> = {
  ".csv": "csv",
  ".json": "json",
  ".html": "html",
  ".htm": "html",
  ".txt": "text",
  ".tsv": "text",
};

/** Programs trust these endings, and would call a CSV under one corrupt. */
const SPREADSHEET = /^\.(xls[bmx]?|ods|numbers)$/;
const OTHER_FORMAT =
  /^\.(pdf|docx?|odt|pages|rtf|md|epub|pptx?|tex|xhtml|mhtml?|xml|ya?ml|toml|jsonl|ndjson|json5|vcf|ics|eml|mbox|sql|sqlite3?|db|parquet|zip|tar|t?gz|bz2|xz|zst|7z|rar|png|jpe?g|gif|webp|heic|svg|mp[34]|mov)$/;

/** Adds `--format` and `--output`. */
export function withListFlags(
  command: Command,
  formats: Formats = ["text", "csv", "json"],
): Command {
  const help = `default: by the file's ending, or else ${formats[0]}`;
  return command
    .addOption(new Option("--format <format>", help).choices(formats))
    .option("-o, --output <file>", "write a file that only you can read")
    .hook("preAction", () => {
      command.setOptionValue("format", chooseFormat(command, formats));
    });
}

/** `--limit`, for a list of messages. */
export function limitOption(): Option {
  const help = "the most messages (default: all)";
  return new Option("-L, --limit <count>", help).argParser(wholeNumber(1, 1e9));
}

function chooseFormat(command: Command, formats: Formats): Format {
  const { format, json, output = "" } = command.optsWithGlobals<Partial<ListFlags>>();
  const ending = extname(output).toLowerCase();
  if (json && format && format !== "json") {
    command.error(`--json and --format ${format} disagree. Leave out one.`);
  }
  if (format || json) return format ?? "json";
  const implied = BY_ENDING[ending];
  if (implied && formats.includes(implied)) return implied;
  if (SPREADSHEET.test(ending))
    command.error("Spreadsheets open CSV. End the file's name in .csv.");
  if (OTHER_FORMAT.test(ending) || (implied && ending !== ".txt")) {
    const ours = formats.map((one) => (one === "text" ? ".txt" : `.${one}`)).join(", ");
    command.error(`This command writes no ${ending} file. End the name in one of: ${ours}.`);
  }
  return ending ? "csv" : formats[0];
}
