// Stands in for the feeder: the second of its three inputs takes all the memory there is.
import { writeSync } from "node:fs";

const tell = (report) => writeSync(3, `${JSON.stringify(report)}\n`);
const hoard = [];

for (let at = JSON.parse(process.argv[2]).done.greedy; at < 3; at++) {
  tell({ target: "greedy", label: `input ${at}` });
  while (at === 1) hoard.push(Array(1e5).fill(at));
  tell({ isRead: true, ms: 1 });
}
