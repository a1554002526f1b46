import { findChromium, findPostgres, findRedis } from "./programs.ts";

const SERVICES = {
  redis: { find: findRedis, install: "apt install redis-server, or brew install redis" },
  postgres: { find: findPostgres, install: "apt install postgresql, or brew install postgresql" },
  chromium: { find: findChromium, install: "apt install chromium, or set SNAPCAP_TEST_CHROMIUM" },
};

/** Something that a test may need from the machine. */
export type ServiceName = "redis" | "postgres" | "chromium";

/** Says that a service is missing, and how to get it. */
export function missing(name: ServiceName): string {
  return `This machine has no ${name}. To get it: ${SERVICES[name].install}.`;
}

/** For `describe.skipIf`. When CI is set it throws instead of saying no: CI never skips. */
export function hasService(name: ServiceName): boolean {
  if (SERVICES[name].find()) return true;
  if (/^(0|false|)$/i.test(process.env.CI ?? "")) return false;
  throw new Error(`CI is set, so no test may be left out. ${missing(name)}`);
}

/** Every reason for which tests are left out on this machine. */
export function skipReasons(): string[] {
  const names = Object.keys(SERVICES) as ServiceName[];
  return names.filter((name) => !SERVICES[name].find()).map(missing);
}
