import { inspect } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import { MemoryDataStore, SnapcapClient } from "@snapcap/native";
import { expect, onTestFinished, test } from "vitest";
import { holdsSecret, STORE_KEY } from "./secrets.ts";

test("knows the emulator's cookies and bearers, and the store's key, however printed", async () => {
  const service = await startEmulator();
  onTestFinished(() => service.close());
  const options = { dataStore: new MemoryDataStore(), browser: { userAgent: "sample" } };
  const client = new SnapcapClient({ ...options, emulator: service.url });
  await client.importSession(service.session("sample_a"));
  await client.authenticate({ sync: false });
  const { cookies } = JSON.parse(await client.exportSession());

  const secrets = [...cookies.map(({ value }) => value), client.getAuthToken(), STORE_KEY];
  const printed = secrets
    .flatMap((secret) => ["", "a", "ab"].map((before) => Buffer.from(before + secret)))
    .flatMap((bytes) => [
      ...["utf8", "hex", "base64"].map((encoding) => bytes.toString(encoding)),
      ...[inspect(bytes), JSON.stringify(bytes)],
    ]);
  expect(printed.filter((line) => !holdsSecret(line))).toEqual([]);
  expect(holdsSecret(inspect(client.self))).toBe(false);
});
