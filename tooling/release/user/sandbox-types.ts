import type { SnapcapClient } from "@snapcap/native";

declare const client: SnapcapClient;
const sandbox = await client.sandbox();
export const two: number = await sandbox.run<number>("1 + 1");

// @ts-expect-error: with its package installed, a sandbox is not `any`
sandbox.noSuchMethod();
