// Adds downloads in a process of its own: node adder.js <plan> <folder> <download>…
// The plan is "run", "stall" (stop this process once it copies), or what to do at the nth report of
// progress: "fill <n>" fills the disk, and "die <n>" kills this process.
import { openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { addToArchive } from "../dist/index.js";

const [plan, folder, ...downloads] = process.argv.slice(2);
let reports = 0;
let hasStalled = false;

function fill() {
  const file = openSync(join(folder, "../filler"), "w");
  try {
    for (;;) writeSync(file, Buffer.alloc(65_536));
  } catch {}
}

function onProgress({ done }) {
  if (reports++ === 0) writeSync(1, "started\n");
  if (plan === `fill ${reports}`) fill();
  if (plan === `die ${reports}`) process.kill(process.pid, "SIGKILL");
  if (plan !== "stall" || done === 0 || hasStalled) return;
  hasStalled = true;
  writeSync(1, "stalled\n");
  process.kill(process.pid, "SIGSTOP");
}

await addToArchive(folder, downloads, { onProgress }).then(
  () => console.log(`finished ${reports}`),
  (error) => console.log(`${error.code}: ${error.message}`),
);
