import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const DEBIAN_POSTGRES = "/usr/lib/postgresql";

/** The path of Redis's server program, if it is on PATH. */
export function findRedis(): string | undefined {
  return onPath("redis-server").find(isProgram);
}

/** The folder that holds `initdb` and `postgres`. Debian keeps it off PATH. */
export function findPostgres(): string | undefined {
  const holdsServer = (folder: string): boolean =>
    isProgram(join(folder, "initdb")) && isProgram(join(folder, "postgres"));
  const configured = spawnSync("pg_config", ["--bindir"], { encoding: "utf8" }).stdout?.trim();
  const debian = (existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN_POSTGRES, version, "bin"));
  return [...pathFolders(), ...(configured ? [configured] : []), ...debian].find(holdsServer);
}

/** The program that SNAPCAP_TEST_CHROMIUM names, or else a Chromium or Chrome on PATH. */
export function findChromium(): string | undefined {
  const named = process.env.SNAPCAP_TEST_CHROMIUM;
  if (!named) return [...CHROMIUMS.flatMap(onPath), MAC_CHROME].find(isProgram);
  const found = [named, ...onPath(named)].find(isProgram);
  if (found) return found;
  throw new Error(`SNAPCAP_TEST_CHROMIUM names ${named}, which is no program. Fix or unset it.`);
}

function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(Boolean);
}

function onPath(name: string): string[] {
  return pathFolders().map((folder) => join(folder, name));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
