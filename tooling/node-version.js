// Importing this ends the process on a Node that `engines` leaves out. There, an install would skip
// the build tools' binaries without a word, and stay broken on a newer Node.
import { readFileSync } from "node:fs";

const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const [major, minor] = process.versions.node.split(".").map(Number);
const ranges = [...engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)];
const allows = ([, sign, x, y]) => (major === +x ? minor >= +y : sign === ">=" && major > +x);

if (!ranges.some(allows)) {
  console.error(
    `snapcap does not run on Node ${major}.${minor}. Install a newer Node: it needs ${engines.node}.`,
  );
  process.exit(1);
}
