// Windows' own Node, under Wine, on the command as it is installed there.
import { join } from "node:path";
import { after, test } from "node:test";
import { run } from "./run.ts";
import { installed } from "./runtimes.ts";
import { scratchFolder } from "./scratch.ts";
import { wholeJob } from "./whole-job.ts";

const cwd = scratchFolder();
const env = {
  LC_ALL: "C.UTF-8",
  WINEPREFIX: join(cwd, "wine"),
  // Wine would otherwise offer to download Mono and Gecko, and write to the desktop's menu.
  WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  NODE_OPTIONS: "--require=./wine.cjs",
};
after(() => run("wineserver", ["--wait"], { cwd, env }));

test("the whole job is done under Wine, in a folder with a space and an accent", async () => {
  const prefix = join(cwd, "José Núñez");
  const install = [join(import.meta.dirname, "install-command.ts"), "--prefix", prefix];
  const forWindows = { npm_config_os: "win32", npm_config_cpu: "x64" };
  const tsx = ["--import", import.meta.resolve("tsx")];
  await run(process.execPath, [...tsx, ...install], { cwd, env: forWindows });
  await run("wine", ["winecfg", "-v", "win10"], { cwd, env });
  const quietly = ["sh", "-c", 'exec wine "$@" </dev/null >/dev/null 2>&1', "sh"];
  await wholeJob(prefix, [...quietly, installed("nodejs-22-windows/node.exe")], { env });
});
