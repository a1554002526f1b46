import { join, resolve } from "node:path";
import { Exit, Stop } from "../failure.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { configFolder, home } from "./config-folder.ts";

/** Where a store is. `shown` is safe to print; `target`, a path or URL, may hold a password. */
export interface Location {
  kind: "file" | "redis" | "postgres";
  target: string;
  shown: string;
  /** Absent where `--store` or `SNAPCAP_STORE` names a file. */
  profile?: string;
}

const KINDS = new Map<string, Location["kind"]>([
  ["redis:", "redis"],
  ["rediss:", "redis"],
  ["postgres:", "postgres"],
  ["postgresql:", "postgres"],
]);
/** A URL or a connection string. Taken for a path, it could put a password in a file's name. */
const NOT_A_PATH = /^\s*["']?[a-z][a-z\d+.-]+:[/\\]|^[^/\\]*:[^/\\]*@|password=/i;
const PROFILE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.@-]{0,59}$/u;
/** The names of the worker's tenants. They count as profiles, though `PROFILE` refuses some. */
const WORKER_TENANT: Partial<Record<Location["kind"], RegExp>> = {
  redis: /^[\w.-]{1,100}:store:\w[\w.@-]{0,63}$/,
  postgres: /^\w[\w.@-]{0,63}$/,
};

/** Decides which store is meant. No message quotes a URL. */
export function locateStore(flags: GlobalFlags, env: NodeJS.ProcessEnv): Location {
  const name = flags.profile ?? (env.SNAPCAP_PROFILE || "default");
  const text = flags.store ?? (env.SNAPCAP_STORE || undefined);
  const source = flags.store === undefined ? "SNAPCAP_STORE" : "--store";
  if (text !== undefined && NOT_A_PATH.test(text)) {
    const location = server(text.trim(), source);
    const isTenant = WORKER_TENANT[location.kind]?.test(name);
    return { ...location, profile: isTenant ? name : parseProfile(name) };
  }
  const profile = parseProfile(name);
  if (text === undefined) return { ...file(join(configFolder(env), `${profile}.json`)), profile };
  if (text.trim() === "") throw new Stop(Exit.usage, `${source} is empty. Give a path or a URL.`);
  const isOverridden = flags.store !== undefined && flags.profile === undefined;
  if (profile !== "default" && !isOverridden) {
    // Else a command meant for one account would act on the other.
    const next =
      flags.profile === undefined ? "Unset it or SNAPCAP_PROFILE" : "Leave out --profile";
    const message = `${source} names a file, which holds one account. ${next}.`;
    throw new Stop(Exit.usage, message);
  }
  // Shells leave the tilde of `--store=~/x` as it is, and so do crontabs and .env files.
  return file(text.replace(/^~(?=[/\\])/, home));
}

/** Whether a profile can have this name. */
export function isProfile(text: string): boolean {
  return PROFILE.test(text.normalize());
}

function parseProfile(text: string): string {
  if (isProfile(text)) return text.normalize();
  throw new Stop(
    Exit.usage,
    "A profile is a name of up to 60 letters, digits and _ . @ -, such as `second`. " +
      "To choose a file, use --store.",
  );
}

function file(path: string): Location {
  return { kind: "file", target: resolve(path), shown: resolve(path) };
}

function server(text: string, source: string): Location {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const kind = url && KINDS.get(url.protocol);
  // An @ further on belongs to a password whose / ? or # ended the host early.
  const isSplit = url && /@/.test(url.pathname + url.hash + (url.username ? "" : url.search));
  if (!url || !kind || !text.includes("://") || isSplit) {
    throw new Stop(
      Exit.usage,
      `${source} is neither a path nor a valid redis or postgres URL. One with a password goes ` +
        "in SNAPCAP_STORE, with the password percent-encoded.",
    );
  }
  // redis-cli reads a lone user name as the password.
  const hasPassword =
    url.password !== "" ||
    (kind === "redis" && url.username !== "") ||
    [...url.searchParams.keys()].some((name) => /pass/i.test(name));
  if (hasPassword && source === "--store") {
    throw new Stop(
      Exit.usage,
      "--store holds a password, which other programs and your shell's history can see. " +
        "Put the URL in SNAPCAP_STORE instead.",
    );
  }
  return { kind, target: url.href, shown: `${url.protocol}//${url.host}${url.pathname}` };
}
