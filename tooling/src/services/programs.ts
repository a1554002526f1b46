import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import which from "which";

const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const DEBIAN_POSTGRES = "/usr/lib/postgresql";

/** The first of these names or paths that is a program. */
function first(...programs: string[]): string | undefined {
  return programs.flatMap((program) => which.sync(program, { nothrow: true }) ?? [])[0];
}

/** The path of Redis's server program, if it is on PATH. */
export function findRedis(): string | undefined {
  return first("redis-server");
}

/** The folder that holds `postgres` and its tools. Debian keeps it off PATH. */
export function findPostgres(): string | undefined {
  const configured = spawnSync("pg_config", ["--bindir"], { encoding: "utf8" }).stdout?.trim();
  const debian = (existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN_POSTGRES, version, "bin"));
  const found = first(...["", configured ?? "", ...debian].map((bin) => join(bin, "postgres")));
  return found && dirname(found);
}

/** The program that SNAPCAP_TEST_CHROMIUM names, or else a Chromium or Chrome on PATH. */
export function findChromium(): string | undefined {
  const named = process.env.SNAPCAP_TEST_CHROMIUM;
  const found = named ? first(named) : first(...CHROMIUMS, MAC_CHROME);
  if (found || !named) return found;
  throw new Error(`SNAPCAP_TEST_CHROMIUM names ${named}, which is no program. Fix or unset it.`);
}
