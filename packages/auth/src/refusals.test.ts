import { expect, onTestFinished, test, vi } from "vitest";
import { read, signedIn } from "../test/holder.ts";

async function polledWhileDead() {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const parts = await signedIn();
  parts.service.revokeSession("sample_a");
  const poll = async () => {
    for (let call = 0; call < 20; call++) {
      await expect(read(parts.session)).rejects.toMatchObject({ code: "sign_in_required" });
    }
    return parts.service.count("mint");
  };
  return { ...parts, poll, mints: await poll() };
}

test("asks about a dead session three times, and then once a minute", async () => {
  const { poll, mints } = await polledWhileDead();
  vi.advanceTimersByTime(59_999);
  expect([mints, await poll()]).toEqual([3, 3]);
  vi.advanceTimersByTime(1);
  expect(await poll()).toBe(4);
});

test("still mints whenever the caller asks for a mint", async () => {
  const { service, session } = await polledWhileDead();
  await expect(session.authenticate()).rejects.toMatchObject({ code: "sign_in_required" });
  await expect(session.refreshAuthToken()).rejects.toMatchObject({ code: "sign_in_required" });
  expect(service.count("mint")).toBe(5);
});

test("is healed at once by a session that another program has imported and used", async () => {
  const { service, session, open } = await polledWhileDead();
  const other = open();
  await other.importSession(service.session("sample_a"));
  await other.authenticate();
  await read(session);
  expect(session.isAuthenticated()).toBe(true);
});
