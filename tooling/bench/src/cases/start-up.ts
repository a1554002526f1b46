import assert from "node:assert/strict";
import { startEmulator } from "@snapcap/emulator";
import { COMMAND, program } from "../harness/programs.ts";
import { compare, type Row } from "../harness/row.ts";
import type { Run } from "../harness/run.ts";
import { signIn } from "../samples/start.ts";

export async function measure(run: Run): Promise<Row[]> {
  const friends = Array.from({ length: 200 }, (_, n) => `sample_${n}`);
  const service = await startEmulator({ accounts: [{ username: "sample_a", friends }] });
  const place = await signIn(run, service.url, service.session("sample_a"));

  const node = (args: string[], output: RegExp) => async () => {
    const cost = await program([process.execPath, ...args], place);
    assert.match(cost.stdout, output);
    return cost;
  };
  const everyFriend = /^(sample_\d+\t.*\n){200}$/;
  const native = JSON.stringify(import.meta.resolve("@snapcap/native"));
  const importing = `console.log((await import(${native})).SnapcapClient.name)`;
  const { list, offline, help, facade, bare } = await run.interleave(31, {
    list: node([COMMAND, "friends", "list"], everyFriend),
    offline: node([COMMAND, "friends", "list", "--offline"], everyFriend),
    help: node([COMMAND, "--help"], /Usage: snapcap.*friends/s),
    facade: node(["--input-type=module", "-e", importing], /^SnapcapClient\n$/),
    bare: node(["-e", "0"], /^$/),
  });

  const beside = "`node -e 0`";
  return [
    ...compare(["`snapcap --help`", help], [beside, bare], { ms: 2.5 }),
    ...compare(["`friends list`, 200 friends", list], [beside, bare], { ms: 10 }),
    ...compare(["`friends list --offline`", offline], [beside, bare], { ms: 6 }),
    ...compare(["Importing `@snapcap/native`", facade], [beside, bare], { ms: 8 }),
  ];
}
