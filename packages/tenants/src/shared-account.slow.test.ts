import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { startEmulator } from "@snapcap/emulator";
import { SnapcapClient } from "@snapcap/native";
import { hasService, startPostgres, startRedis } from "@snapcap/tooling/services";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openStore } from "../test/open-store.js";

for (const [kind, startServer] of Object.entries({ redis: startRedis, postgres: startPostgres })) {
  describe.skipIf(!hasService(kind))(`two processes on one account over ${kind}`, () => {
    let server, service, opened, a, b;
    const tell = async (child, order) => {
      child.send(order);
      return (await once(child, "message"))[0];
    };
    // The emulator numbers a session's cookies, and retires those before one that is presented.
    const storedSerial = async () => {
      const jar = Buffer.from(await opened.store.get("cookie_jar")).toString();
      return Number(/sample-session-\w+\.(\d+)/.exec(jar)[1]);
    };
    const mintTwice = async (child) => {
      expect([await tell(child, "mint"), await tell(child, "mint")]).toEqual(["minted", "minted"]);
      return storedSerial();
    };

    beforeAll(async () => {
      [server, service] = await Promise.all([
        startServer(),
        startEmulator({ rotateCookies: true }),
      ]);
      const args = [server.url, randomUUID(), service.url];
      opened = openStore(...args);
      const options = { browser: { userAgent: "Sample" }, emulator: service.url };
      const client = new SnapcapClient({ ...options, dataStore: opened.store });
      await client.importSession(service.session("sample_a"));
      await client.authenticate({ sync: false });
      [a, b] = [0, 1].map(() =>
        fork(new URL("../test/minter.js", import.meta.url), args, { execArgv: [] }),
      );
      await Promise.all([once(a, "message"), once(b, "message")]);
    });

    afterAll(async () => {
      for (const child of [a, b]) child?.kill();
      await opened?.close();
      await Promise.all([server?.stop(), service?.close()]);
    });

    test("move the cookie only forward through 100 rounds of minting together", async () => {
      for (let round = 0; round < 100; round++) {
        const before = await storedSerial();
        expect(await Promise.all([tell(a, "mint"), tell(b, "mint")])).toEqual(["minted", "minted"]);
        expect(await storedSerial()).toBeGreaterThan(before);
      }
    });

    test("keep the newer cookie when a reply with a retired one comes late", async () => {
      const hold = service.holdNext("mint");
      const late = tell(a, "mint");
      await hold.arrived;
      const newest = await mintTwice(b);
      hold.release();
      expect([await late, await storedSerial()]).toEqual(["minted", newest]);
      expect(await tell(a, "mint")).toBe("minted");
    });

    test("keep the newer cookie when one stalls between reading the jar and writing it", async () => {
      expect(await tell(a, "mint, and stop in the write")).toBe("in write");
      const newest = await mintTwice(b);
      expect([await tell(a, "go on"), await storedSerial()]).toEqual(["minted", newest]);
      expect(await tell(a, "mint")).toBe("minted");
    });
  });
}
