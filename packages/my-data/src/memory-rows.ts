// The rows of `memories_history.json`. Their links are secrets, and go no further than this file.
import { createHash } from "node:crypto";
import * as z from "zod";
import { Holding } from "./holding.ts";
import { type Fields, plainName, type Scan, scanAll } from "./records.ts";
import { parseTime } from "./times.ts";

/** Where a Memory was taken, in degrees. South and west are negative. */
export interface MyDataPlace {
  latitude: number;
  longitude: number;
}

/** What the download says of one Memory. */
export interface MemoryRow {
  /** In milliseconds. */
  time: number;
  kind: "photo" | "video";
  place?: MyDataPlace | undefined;
  /** The `keyOf` each id in its links. One of them is in its file's name. */
  keys?: readonly string[] | undefined;
}

const MAX_ROWS = 500_000;
const PLACE = /(?:^|:) *(-?\d+(?:\.\d+)?(?:E-\d+)?), *(-?\d+(?:\.\d+)?(?:E-\d+)?) *$/i;
const ID_IN_LINK = /[?&;][ms]id=([\w-]{8,64})/g;

const detail = z.string().catch("");
const Row = z.object({
  date: z.string(),
  mediatype: z.string().regex(/^(image|photo|video)/i),
  location: detail,
  downloadlink: detail,
  mediadownloadurl: detail,
});

/** Stands for an id, so that no piece of a link need be stored. */
export function keyOf(id: string): string {
  return createHash("sha256").update(id.toLowerCase()).digest("base64url").slice(0, 16);
}

/** Reads the rows, in the file's order. */
export async function readMemoryRows(scan: Scan): Promise<MemoryRow[]> {
  const rows: MemoryRow[] = [];
  const holding = new Holding();
  const take = (fields: Fields): boolean => {
    const { data } = Row.safeParse(fields);
    const time = parseTime(data?.date);
    if (!data || !time) return false;
    const place = placeIn(data.location);
    const links = `${data.downloadlink} ${data.mediadownloadurl}`;
    const ids = new Set([...links.matchAll(ID_IN_LINK)].slice(0, 4).map(([, id = ""]) => id));
    holding.add(50 * ids.size);
    rows.push({
      time,
      kind: /^video/i.test(data.mediatype) ? "video" : "photo",
      ...(place && { place }),
      ...(ids.size > 0 && { keys: [...ids].map(keyOf) }),
    });
    return true;
  };
  await scanAll(scan, {
    maxRecords: MAX_ROWS,
    list: (name) => (plainName(name) === "savedmedia" ? take : undefined),
  });
  return rows;
}

/** Two zeros mean none. */
function placeIn(text: string): MyDataPlace | undefined {
  const [latitude = 0, longitude = 0] = PLACE.exec(text.slice(0, 200))?.slice(1).map(Number) ?? [];
  const isReal = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isReal && (latitude !== 0 || longitude !== 0) ? { latitude, longitude } : undefined;
}
