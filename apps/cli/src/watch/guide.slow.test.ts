// Runs the scripts of docs/notifications.md as they are written there.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { signedIn } from "../../test/command.ts";

const GUIDE = readFileSync(new URL("../../../../docs/notifications.md", import.meta.url), "utf8");
const block = (language, start = "") =>
  new RegExp(`\`\`\`${language}\n(${start}.*?)\`\`\``, "s").exec(GUIDE)[1];
const has = (program) => !spawnSync(program, ["--version"]).error;

/** Two consumers, each owed the same request. */
async function withRequest() {
  const world = await signedIn();
  await world.client.friends.sync();
  await world.run("watch --once");
  world.service.as("sample_g").sendRequest("sample_a");
  return world;
}

test.runIf(has("jq"))("the desktop notice names the user", async () => {
  const { run, home } = await withRequest();
  await writeFile(join(home, "notify.sh"), block("sh", "#!"));
  await writeFile(join(home, "notify-send"), '#!/bin/sh\nprintf "%s|" "$@" > shown', {
    mode: 0o755,
  });
  const env = { PATH: `${home}:${process.env.PATH}` };
  expect((await run(["watch", "--once", "--exec", "sh notify.sh"], { env })).code).toBe(0);
  expect(await readFile(join(home, "shown"), "utf8")).toBe(
    "--|sample_g (Sample G) asked to be friends|",
  );
});

test("the receiver refuses another secret, and drops a repeat", async () => {
  const { run } = await withRequest();
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");

  const env = { SNAPCAP_WEBHOOK_SECRET: `whsec_${btoa("sample".repeat(5))}` };
  const receiver = spawn(process.execPath, ["--input-type=module", "-e", block("js")], {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: { ...env, PORT: port },
  });
  onTestFinished(() => void receiver.kill());
  const heard = receiver.stdout.toArray();
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(url), { timeout: 50_000 });

  const post = (more, env) => run(`watch --once --webhook ${url}${more}`, { env });
  expect((await post("", { SNAPCAP_WEBHOOK_SECRET: btoa("other".repeat(5)) })).stderr).toContain(
    "HTTP 401",
  );
  expect((await post("", env)).code).toBe(0);
  const repeat = await post(" --consumer default --json", env);
  expect([repeat.code, JSON.parse(repeat.stdout).type]).toEqual([0, "request:received"]);
  receiver.kill();
  expect((await heard).join("")).toBe("sample_g (Sample G) asked to be friends\n");
});
