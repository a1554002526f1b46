// Writes until it is killed. It is plain JavaScript because it starts a thousand times.
import { writeSync } from "node:fs";
import { FileDataStore } from "@snapcap/datastore-file";

const { path, first, keys } = JSON.parse(process.argv[2]);
const store = new FileDataStore(path);
const tell = (report) => writeSync(3, `${JSON.stringify(report)}\n`);

// Each key has its own loop, so that writes overlap and share commits.
async function keepSetting(key) {
  for (let number = first; ; number++) {
    await store.set(key, Buffer.from(`${key} ${number};`.repeat(1 + (number % 7) * 500)));
    tell({ key, number });
  }
}

async function keepCounting() {
  for (;;) {
    await store.update("counter", (count) =>
      Buffer.from(`${Number(Buffer.from(count ?? "")) + 1}`),
    );
    tell({ key: "counter" });
  }
}

await Promise.all([keepCounting(), ...keys.map(keepSetting)]);
