import assert from "node:assert/strict";
import { MemoryDataStore } from "@snapcap/native";
import { Sandbox } from "@snapcap/sandbox";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { type Cost, timeAndMemory } from "../harness/costs.ts";
import { liveBytes, timed } from "../harness/gauges.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { BROWSER } from "../servers/sample-account.ts";

const url = "https://www.snapchat.com/web";

interface Realm {
  href(): unknown;
  close(): unknown;
}

export async function measure(run: Run): Promise<Row[]> {
  const count = run.size(20, 1);
  const cost = (make: () => Realm | Promise<Realm>) => async (): Promise<Cost> => {
    const realms: Realm[] = [];
    const before = await liveBytes();
    const ms = await timed(async () => {
      while (realms.length < count) realms.push(await make());
    });
    const bytes = (await liveBytes()) - before;
    for (const realm of realms) {
      assert.equal(await realm.href(), url);
      await realm.close();
    }
    realms.length = 0;
    return { ms: ms / count, bytes: bytes / count };
  };

  const { ours, happyDom, jsdom } = await run.interleave(
    11,
    {
      ours: cost(async () => {
        // The page sends nothing; should it ever, that stays on loopback.
        const options = { ...BROWSER, url, emulator: "http://127.0.0.1:9" };
        const sandbox = await Sandbox.create({ ...options, dataStore: new MemoryDataStore() });
        return { href: () => sandbox.run("location.href"), close: () => sandbox.close() };
      }),
      happyDom: cost(() => {
        const window = new Window({ url });
        return { href: () => window.location.href, close: () => window.happyDOM.close() };
      }),
      jsdom: cost(() => {
        const { window } = new JSDOM("", { url, runScripts: "outside-only" });
        return { href: () => window.eval("location.href"), close: () => window.close() };
      }),
    },
    2,
  );
  const work = "Making a sandbox";
  return [
    ...timeAndMemory({ work, beside: "a happy-dom window", target: atMost(1.5) }, ours, happyDom),
    ...timeAndMemory({ work, beside: "jsdom" }, ours, jsdom),
  ].sort((a, b) => b.work.localeCompare(a.work));
}
