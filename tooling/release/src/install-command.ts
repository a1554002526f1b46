// npm run install-command [-- --prefix <folder>]
import { writeFileSync } from "node:fs";
import { cp, rm } from "node:fs/promises";
import { delimiter, join, posix, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "@snapcap/checks/repository";
import { addPackages } from "./add-packages.ts";
import { type Published, publishedPackages } from "./published.ts";
import { npm } from "./run.ts";
import { scratchFolder } from "./scratch.ts";
import { resolveUserPath, script } from "./script.ts";
import { NO_REGISTRY } from "./tarballs.ts";

const COMMAND = "@snapcap/cli";

/** Makes a project that has the command, and every optional package and driver that it can use. */
async function wholeCommand(command: Published, all: Published[]): Promise<string> {
  const folder = scratchFolder();
  const peers = Object.entries(command.peerDependencies ?? {});
  const isOurs = (name: string): boolean => name.startsWith("@snapcap/");
  const dependencies = Object.fromEntries(peers.filter(([name]) => !isOurs(name)));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  await addPackages(folder, [COMMAND, ...peers.map(([name]) => name).filter(isOurs)], all);
  return folder;
}

/** Makes a package that only starts the command, from a copy of that project in its `app/`. */
function launcher({ name, version, license, engines, bin }: Published): string {
  const folder = scratchFolder();
  const manifest = { name, version, license, engines, type: "module", bin: { snapcap: "main.js" } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  const main = posix.join("app/node_modules", name, bin?.snapcap ?? "");
  writeFileSync(join(folder, "main.js"), `#!/usr/bin/env node\nimport "./${main}";\n`);
  return folder;
}

function explainRefusal(error: Error): never {
  if (!/\b(EACCES|EPERM|EROFS)\b/.test(error.message)) throw error;
  throw new Error(
    "You may not write to npm's global folder. Install into one of your own:\n" +
      '  npm run install-command "--" --prefix ~/.local',
  );
}

await script(async () => {
  const { values } = parseArgs({ options: { prefix: { type: "string" } } });
  const prefix = values.prefix
    ? resolveUserPath(values.prefix)
    : (await npm(["prefix", "--global"], { cwd: ROOT })).trim();
  const all = publishedPackages();
  const command = all.find(({ name }) => name === COMMAND) as Published;

  console.log(`Installing into ${prefix} ...`);
  // All that needs the network comes first, so that a failure leaves an earlier install working.
  const app = await wholeCommand(command, all);
  const global = ["--global", `--prefix=${prefix}`, `--${NO_REGISTRY}`];
  // Without --install-links, npm would only link to the temporary folder.
  const install = ["install", ...global, "--install-links", launcher(command)];
  await npm(install, { cwd: app }).catch(explainRefusal);
  // npm then owns the launcher's folder, so one `npm uninstall` removes everything.
  const modules = (await npm(["root", ...global], { cwd: app })).trim();
  const copy = join(modules, COMMAND, "app/node_modules");
  // On Windows, cpSync and rmSync fail on a path with an accent in some versions of Node.
  await rm(copy, { recursive: true, force: true });
  await cp(join(app, "node_modules"), copy, { recursive: true, verbatimSymlinks: true });

  const bin = process.platform === "win32" ? prefix : join(prefix, "bin");
  const isOnPath = (process.env.PATH ?? "").split(delimiter).some((at) => resolve(at) === bin);
  console.log(`Installed ${join(bin, "snapcap")}.`);
  console.log(isOnPath ? "Try: snapcap demo" : `Add ${bin} to your PATH, then try: snapcap demo`);
});
