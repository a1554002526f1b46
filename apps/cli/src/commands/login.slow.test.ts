import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { findChromium, hasService } from "@snapcap/tooling/services";
import { expect, onTestFinished, test } from "vitest";
import { setUp } from "../../test/command.ts";
import { rememberedUserAgent } from "../store/settings.ts";

const XVFB = "Xvfb";
const isLinux = process.platform === "linux";
const hasWindows = isLinux && hasService("chromium") && !spawnSync(XVFB, ["-help"]).error;

/** Stands in for the holder: the emulator's sign-in page, filled in and sent at once. */
const FILLED_PAGE = `<form method="post"><input name="username" value="sample_a">
  <input name="password" value="sample"></form><script>document.forms[0].submit()</script>`;

test.runIf(hasWindows)("login stores the window's session and its user agent", async () => {
  const { run, service, store } = await setUp();
  const xvfb = spawn(XVFB, ["-displayfd", "1", "-nolisten", "tcp", "-noreset"]);
  onTestFinished(() => void xvfb.kill());
  const [display] = await once(createInterface(xvfb.stdout), "line");
  const headers = { "content-type": "text/html" };
  service.failNext("login", { type: "http", status: 200, headers, body: FILLED_PAGE });

  expect(
    await run(["login", "--browser", findChromium()], { env: { DISPLAY: `:${display}` } }),
  ).toEqual({
    code: 0,
    stdout: "Signed in as sample_a (Sample A).\n",
    stderr: "Opening a browser window. Sign in there, and it closes by itself.\n",
  });
  expect(await rememberedUserAgent(store)).toMatch(/^Mozilla\/5\.0 .* Chrome\//);
});

test.runIf(isLinux)("login with no display points to the import", async () => {
  const { run } = await setUp();
  const stderr = expect.stringContaining("snapcap session import");
  expect(await run("login")).toEqual({ code: 1, stdout: "", stderr });
});
