import { escapeControls } from "@snapcap/core";
import type { Friend } from "@snapcap/native";
import { withClient } from "../account.ts";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import { asText, toCsv } from "../output/csv.ts";
import { outputFile } from "../output/destination.ts";
import { toJson } from "../output/json.ts";
import { writePrivateFile } from "../output/private-file.ts";
import { withProgress } from "../output/progress.ts";
import { hint, print } from "../output/streams.ts";
import { byUsername } from "../people.ts";

interface ExportFlags extends GlobalFlags {
  format?: "csv" | "json";
  output?: string;
}

/** `snapcap friends export` */
export function exportFriends(flags: ExportFlags): Promise<void> {
  const format = formatOf(flags);
  return withClient(flags, async (client, { location }) => {
    const file = await outputFile(flags.output, location);
    const friends = await withProgress("Reading friends", () => client.friends.list({ signal }));
    const onScreen = !file && process.stdout.isTTY;
    const text = format === "json" ? toJson(friends) : friendsCsv(friends, onScreen);
    if (!file) return print(text);
    await writePrivateFile(file, text);
    hint(`Wrote ${friends.length} ${friends.length === 1 ? "friend" : "friends"} to ${file}.`);
  });
}

function formatOf({ format, json, output = "" }: ExportFlags): "csv" | "json" {
  if (format === "csv" && json) {
    throw new Stop(Exit.usage, "--json and --format csv disagree. Leave out one.");
  }
  if (/\.(xlsx?|ods|numbers)$/i.test(output)) {
    // A spreadsheet trusts such an ending, and then calls the file corrupt.
    throw new Stop(Exit.usage, "The export is CSV, which spreadsheets open. End its name in .csv.");
  }
  return format ?? (json || /\.json$/i.test(output) ? "json" : "csv");
}

function friendsCsv(friends: Friend[], onScreen: boolean): string {
  const cell = (name = ""): string => (onScreen ? escapeControls(asText(name)) : asText(name));
  const rows = byUsername(friends).map(({ username, displayName, userId, addedAt }) => [
    cell(username),
    cell(displayName),
    userId,
    addedAt?.toJSON() ?? "",
  ]);
  return toCsv([["username", "displayName", "userId", "addedAt"], ...rows], { bom: !onScreen });
}
