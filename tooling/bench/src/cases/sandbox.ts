import assert from "node:assert/strict";
import { MemoryDataStore } from "@snapcap/native";
import { Sandbox } from "@snapcap/sandbox";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { measureCosts, type Work } from "../harness/costs.ts";
import { atMost, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { PAGE } from "../servers/sample-account.ts";

const { url } = PAGE;

interface Realm {
  href(): unknown;
  close(): unknown;
}

async function sandbox(): Promise<Realm> {
  const made = await Sandbox.create({ ...PAGE, dataStore: new MemoryDataStore() });
  return { href: () => made.run("location.href"), close: () => made.close() };
}

async function happyDom(): Promise<Realm> {
  const window = new Window({ url });
  return { href: () => window.location.href, close: () => window.happyDOM.close() };
}

async function jsdom(): Promise<Realm> {
  const { window } = new JSDOM("", { url, runScripts: "outside-only" });
  return { href: () => window.eval("location.href"), close: () => window.close() };
}

export async function measure(run: Run): Promise<Row[]> {
  const count = run.size(30, 1);
  const making = (make: () => Promise<Realm>): { work: Work } => ({
    async work(gauge) {
      const realms: Realm[] = [];
      await gauge(async () => {
        while (realms.length < count) realms.push(await make());
      });
      for (const realm of realms.splice(0)) {
        assert.equal(await realm.href(), url);
        await realm.close();
      }
    },
  });
  const sides = { ours: making(sandbox), happyDom: making(happyDom), jsdom: making(jsdom) };
  const costs = await measureCosts(run, 36, sides);

  return (["ms", "bytes"] as const).flatMap((unit) => {
    const each = (side: keyof typeof sides): number[] =>
      costs[unit][side].map((all) => all / count);
    const work = `Making a sandbox: ${unit === "ms" ? "time" : "memory"}`;
    const row = { work, unit, ours: each("ours") };
    return [
      { ...row, beside: "a happy-dom window", peer: each("happyDom"), target: atMost(1.5) },
      { ...row, beside: "jsdom", peer: each("jsdom") },
    ];
  });
}
