// Runs one case, sends its rows to the parent, and cleans up however it ends.
import { CASES } from "./cases.ts";
import { Run } from "./harness/run.ts";

const [name = "", size] = process.argv.slice(2);
const run = new Run(size === "smoke");

async function end(code: number): Promise<void> {
  await run.close();
  process.exit(code);
}

process.once("disconnect", () => end(0));
process.once("SIGINT", () => end(130));
process.once("uncaughtException", (error) => {
  console.error(error);
  void end(1);
});
process.send?.(await (await CASES[name]?.())?.measure(run));
