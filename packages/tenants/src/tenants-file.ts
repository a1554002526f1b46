import { dirname, resolve } from "node:path";
import { SnapcapError } from "@snapcap/core";
import { quote, readLimited } from "@snapcap/core/internal";
import { decodeText } from "@snapcap/core/internal/decode-text";
import { parseEditedJson } from "@snapcap/core/internal/edited-json";
import * as z from "zod";
import { tenantId, tenantUserAgent } from "./tenant-fields.ts";

/** One entry of a tenants file. */
export interface FileTenant {
  /** Safe as a file name on every system, and unique also where letter case is ignored. */
  id: string;
  /** The user agent of the holder's own browser. */
  userAgent: string;
  /** Checked against the session's account. */
  username?: string | undefined;
  /** Only pre-fills the sign-in window. */
  password?: string | undefined;
  /** The path of the holder's cookie file, resolved against the tenants file's folder. */
  session?: string | undefined;
}

/** A tenants file that has been read. A host takes it as its `registry`, and follows its edits. */
export interface TenantsFile {
  path: string;
  /** What it listed when it was opened. */
  tenants: readonly FileTenant[];
  /** Whether a tenant with no `session` may get the sign-in window. Default: no. */
  signIn?: boolean | undefined;
}

const MAX_FILE_MIB = 32;
const TEXT = "must be text in double quotes, or left out";

const id = z.preprocess((value) => (typeof value === "string" ? value.trim() : value), tenantId);
const optional = (text: z.ZodString) => text.nullish().transform((value) => value || undefined);
const oneLine = z
  .string(TEXT)
  .trim()
  .max(4096, "must have at most 4096 characters")
  .regex(/^\P{Cc}*$/u, "has a control character; write \\ as \\\\, or use /");
const entry = z.object({
  id,
  userAgent: tenantUserAgent,
  username: optional(oneLine),
  password: optional(z.string(TEXT)),
  session: optional(oneLine),
});

/** A very long name is no field's, and replacing all over it would take many times its size. */
const plain = (name: string): string =>
  name.length > 100 ? "" : name.toLowerCase().replace(/[\s_-]/g, "");
const FIELDS = new Map(Object.keys(entry.shape).map((name) => [plain(name), name]));

/** Reads a tenants file for `createHost`, so that a bad one is refused before anything starts. */
export async function openTenantsFile(
  path: string,
  options?: Pick<TenantsFile, "signIn">,
): Promise<TenantsFile> {
  return { path, tenants: await readTenants(path), signIn: options?.signIn };
}

/** Reads a tenants file from disk. */
export async function readTenants(path: string): Promise<FileTenant[]> {
  return parseTenants(await readLimited(path, "tenants file", MAX_FILE_MIB), path);
}

/** Reads the cookie file that an entry names. */
export function readCookieFile(path: string): Promise<Uint8Array> {
  return readLimited(path, "cookie file", MAX_FILE_MIB);
}

/**
 * Reads a tenants file's bytes, with no I/O; `path` names it in errors and anchors its `session`
 * paths. Bad input is a `config` or `limit` error that shows no value but a valid id.
 */
export function parseTenants(bytes: Uint8Array, path = "tenants.json"): FileTenant[] {
  const list = listIn(parseEditedJson(decodeText(bytes, quote(path)), quote(path)));
  if (!list) {
    const example = '[{"id": "sample_a", "userAgent": "…", "session": "sample_a.txt"}]';
    throw new SnapcapError("config", `${quote(path)} must hold a list such as ${example}.`);
  }

  const [ids, sessions] = [new Map<string, number>(), new Map<string, number>()];
  return list.map((value, index) => {
    const fields: Record<string, unknown> = {};
    const fail = (problem: string): never => {
      const name = id.safeParse(fields.id).data;
      const where = `${quote(path)}, entry ${index + 1}${name ? ` (${name})` : ""}`;
      throw new SnapcapError("config", `${where}: ${problem}.`);
    };
    const claim = (seen: Map<string, number>, key: string, field: string): void => {
      const other = seen.get(key);
      if (other) fail(`${field} repeats that of entry ${other}. Give each tenant its own`);
      seen.set(key, index + 1);
    };

    if (!isRecord(value)) return fail("must be {id, userAgent, username?, password?, session?}");
    for (const [spelling, held] of Object.entries(value)) {
      const name = FIELDS.get(plain(spelling));
      if (name && name in fields) fail(`${name} is given under two spellings. Keep one`);
      if (name) fields[name] = held;
    }
    const { data: tenant, error } = entry.safeParse(fields);
    if (!tenant) return fail(`${error.issues[0]?.path.join(".")} ${error.issues[0]?.message}`);

    claim(ids, tenant.id.toLowerCase(), "id, with letter case ignored,");
    if (tenant.session) {
      tenant.session = resolve(dirname(path), tenant.session.replaceAll("\\", "/"));
      // One file for two tenants would hand one holder's events to another.
      claim(sessions, tenant.session, "session");
    }
    return tenant;
  });
}

/** Also takes `{"tenants": […]}`, and a lone entry, which is how PowerShell saves a list of one. */
function listIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isRecord(value)) return undefined;
  if (Array.isArray(value.tenants)) return value.tenants;
  return Object.keys(value).some((name) => plain(name) === "id") ? [value] : undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
