import { parseArgs } from "node:util";
import { escapeControls } from "@snapcap/native";
import { readOwnAccount } from "./own-account.ts";
import { tour } from "./tour.ts";

const USAGE = `npm start
    A tour on the emulator, with sample accounts.
npm start "--" --cookies <file> --user-agent <text> [--store <file>]
    Reads your own account, and changes nothing. The session is kept in ./auth.json.`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      cookies: { type: "string" },
      "user-agent": { type: "string" },
      store: { type: "string" },
      help: { type: "boolean" },
    },
  });
  const { cookies, "user-agent": userAgent, store = "auth.json", help } = values;
  if (help) return console.log(USAGE);
  if (Object.keys(values).length === 0) return tour();
  if (!userAgent) throw new Error("Give your browser's navigator.userAgent with --user-agent.");
  return readOwnAccount({ cookies, userAgent, store });
}

main().catch((error: Error) => {
  console.error(escapeControls(error.message));
  process.exitCode = 1;
});
