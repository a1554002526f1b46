// A process that uses the store: node writer.js <path> <job> [argument]
import { writeSync } from "node:fs";
import { FileDataStore } from "@snapcap/datastore-file";

const [path, job, argument] = process.argv.slice(2);
const store = new FileDataStore(path);
const say = (line) => writeSync(1, `${line}\n`);
const count = (current) => Buffer.from(`${Number(Buffer.from(current ?? "0")) + 1}`);

const jobs = {
  async forever() {
    for (let i = 0; ; i++) {
      await store.set(`${argument} ${i}`, Buffer.alloc(2000, i % 256));
      say(`${argument} ${i}`);
    }
  },
  async compete() {
    for (let i = 0; i < 25; i++) {
      await store.set(`${argument} ${i}`, Buffer.of(i));
      await store.update("count", count);
    }
  },
  // Stops dead inside its commit: it has read the file, and holds the lock.
  async stall() {
    let stalled = false;
    await store.update("count", (current) => {
      if (!stalled) {
        stalled = true;
        say("holding");
        process.kill(process.pid, "SIGSTOP");
      }
      return count(current);
    });
  },
  async overflow() {
    const error = await store.set("key", Buffer.alloc(2 ** 20)).catch((error) => error);
    const kept = Buffer.from(await store.get("key")).toString();
    await store.set("later", Buffer.of(1));
    say(JSON.stringify({ code: error.code, cause: error.cause.code, kept }));
  },
};
await jobs[job]();
