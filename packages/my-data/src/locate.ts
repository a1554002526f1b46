// From the paths that a person gives to the parts of one download.
import { stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { isSnapcapError, type SnapcapError } from "@snapcap/core";
import { readName, severalDownloads } from "./layout.ts";
import { namesIn, type Part, readPart } from "./part.ts";

/** A download on disk. */
export interface Located {
  /** The part with the JSON; without any, one with media. */
  main: Part;
  /** Every part, in order, each as its copies: a zip may lie beside its folder, or be there twice. */
  parts: string[][];
  /** Why the first part could not be read, if that leaves only media. */
  failure: SnapcapError | undefined;
}

/** A folder with more zips and folders than this is searched only for those named as downloads. */
const MAX_UNNAMED = 20;
const ZIP_OR_FOLDER = /^[^./][^/]*(\/|\.zip)$/i;

const nameOf = (path: string) => readName(basename(path));
const hasJson = (part: Part | undefined): boolean => part !== undefined && !part.refusal;

/** Finds the download at absolute paths, and its other parts beside them. */
export async function locate(given: readonly string[]): Promise<Located> {
  const read = new Map<string, Promise<Part>>();
  const partAt = (path: string): Promise<Part> =>
    read.get(path) ?? (read.set(path, readPart(path)).get(path) as Promise<Part>);
  const place = given.length === 1 ? given[0] : undefined;
  const found: string[] = [];
  for (const path of given) {
    // A path that is not there is a mistake, whatever lies beside it.
    await stat(path).catch(() => partAt(path));
    found.push(...(await partsIn(path, partAt)));
  }
  // Names are compared first, so that a damaged download is not silently passed over for another.
  const stems = new Set(found.flatMap((path) => nameOf(path)?.stem ?? []));
  if (stems.size > 1) throw severalDownloads(place, [...stems].sort());
  const paths = [...new Set([...found, ...(await beside(given, partAt))])];
  const parts = new Map<number | string, string[]>();
  for (const path of paths.sort((a, b) => (nameOf(a)?.part ?? 0) - (nameOf(b)?.part ?? 0))) {
    const key = nameOf(path)?.part ?? path;
    parts.set(key, [...(parts.get(key) ?? []), path]);
  }

  let main: Part | undefined;
  let failure: SnapcapError | undefined;
  let refusal: SnapcapError | undefined;
  for (const path of paths) {
    // Only one part has JSON, so those of the same name stay unopened until their media is wanted.
    if (hasJson(main) && main?.namedTime && main.namedTime === nameOf(path)?.time) continue;
    const part = await partAt(path).catch((error: unknown) => {
      if (!isSnapcapError(error)) throw error;
      failure ??= error;
    });
    refusal ??= part?.refusal;
    if (!part) continue;
    if (!hasJson(part)) main ??= part.hasMedia ? part : undefined;
    else if (!main || !hasJson(main)) main = part;
    else if (identityOf(part) !== identityOf(main) || part.isLoneFile) {
      throw severalDownloads(place, [basename(main.path), basename(path)]);
    }
  }
  if (!main) throw failure ?? refusal;
  return { main, parts: [...parts.values()], failure: hasJson(main) ? undefined : failure };
}

/** The same for a download and its copy. */
function identityOf({ namedTime, modifiedAt, json }: Part): number | string {
  return namedTime ?? [modifiedAt, json.friends?.size, json.chat_history?.size].join();
}

type PartAt = (path: string) => Promise<Part>;

/** The path itself, unless it is a folder of parts. */
async function partsIn(path: string, partAt: PartAt, depth = 0): Promise<string[]> {
  const children = (await namesIn(path).catch(() => [])).filter((name) => ZIP_OR_FOLDER.test(name));
  const part = children.length > 0 && depth < 2 && (await partAt(path));
  if (!part || hasJson(part)) return [path];
  const named = children.filter((name) => /^mydata/i.test(name));
  if (named.length > 0) return within(path, named, partAt, depth);
  if (depth > 0 || part.hasMedia || children.length > MAX_UNNAMED) return [path];
  // They may be anything. A zip that cannot be read counts as a damaged part only beside a good one.
  const [good, damaged]: [string[], string[]] = [[], []];
  for (const child of await within(path, children, partAt, depth)) {
    const inside = await partAt(child).catch(() => undefined);
    if (hasJson(inside) || inside?.hasMedia) good.push(child);
    else if (!inside && /\.zip$/i.test(child)) damaged.push(child);
  }
  return good.length > 0 ? [...good, ...damaged] : [path];
}

/** Zips come first, since they keep their files' times; and `x.zip` before `x (1).zip`. */
async function within(folder: string, names: string[], partAt: PartAt, depth: number) {
  const rank = (name: string): number => name.length + (name.endsWith("/") ? 1000 : 0);
  const paths: string[] = [];
  for (const name of names.toSorted((a, b) => rank(a) - rank(b))) {
    paths.push(...(await partsIn(join(folder, name.replace(/\/$/, "")), partAt, depth + 1)));
  }
  return paths;
}

/** The zips and folders beside the given ones whose names have the same time. */
async function beside(given: readonly string[], partAt: PartAt): Promise<string[]> {
  const stems = new Map(given.filter(nameOf).map((path) => [dirname(path), nameOf(path)?.stem]));
  const paths: string[] = [];
  for (const [folder, stem] of stems) {
    const names = await namesIn(folder).catch(() => []);
    const same = names.filter((name) => ZIP_OR_FOLDER.test(name) && nameOf(name)?.stem === stem);
    paths.push(...(await within(folder, same, partAt, 0)));
  }
  return paths;
}
