import { MemoryDataStore } from "@snapcap/datastore";
import { expect, test, vi } from "vitest";
import { signedIn } from "../test/holder.ts";

test("keeps the stored session alive when a rotating mint is cut while the store is down", async () => {
  const dataStore = new MemoryDataStore();
  const options = { dataStore, onError() {} };
  const { service, session, open } = await signedIn({ rotateCookies: true }, options);
  service.failNext("mint", { type: "cut", when: "mid_body" });
  const outage = vi.spyOn(dataStore, "update").mockRejectedValue(new Error("down"));
  await expect(session.refreshAuthToken()).rejects.toMatchObject({ code: "store" });

  // The process dies here, and with it the cookie that could not be stored.
  outage.mockRestore();
  await expect(open().authenticate()).resolves.toBeUndefined();
});
