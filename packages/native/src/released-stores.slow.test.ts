import { describe, expect, test, vi } from "vitest";
import { poll, useEmulator } from "../test/clients.ts";
import { BACK_ENDS, openReleased } from "../test/released.ts";
import { inspectSession } from "./index.ts";

// Commit 24d23ce wrote these stores. Both consumers had synced before FIRST, and "ahead" after it.
const FIRST = ["friend:removed sample_b", "message First.", "request:received sample_g"];
const SECOND = ["friend:added sample_f", "message Second.", "request:accepted sample_f"];

const { service, start } = await useEmulator();

for (const { backEnd, isMissing } of BACK_ENDS) {
  describe.skipIf(isMissing)(`on ${backEnd}`, () => {
    test.each(["plain", "sealed"])(
      "each consumer of a released %s store hears what it was owed, once",
      async (name) => {
        const dataStore = (await openReleased("released", backEnd))(name);
        expect(await inspectSession(dataStore)).toMatchObject({ username: "sample_a" });
        const job = async (consumer) => {
          const { client, errors } = await start({ dataStore, consumer });
          return [...(await poll(client)).sort(), ...errors];
        };

        // A request's time is part of the snapshot, so it must be the fixture's.
        const now = vi.spyOn(Date, "now").mockReturnValue(1_798_000_000_000);
        service.reset();
        service.as("sample_b").say("sample_a", "First.");
        service.as("sample_b").unfriend("sample_a");
        service.as("sample_g").sendRequest("sample_a");
        now.mockRestore();
        expect(await job("ahead")).toEqual([]);
        service.as("sample_c").say("sample_a", "Second.");
        service.as("sample_f").acceptRequest("sample_a");
        expect(await job("ahead")).toEqual(["change", ...SECOND]);
        expect(await job("behind")).toEqual(["change", ...FIRST, ...SECOND].sort());
        expect([await job("ahead"), await job("behind")]).toEqual([[], []]);
      },
    );
  });
}
