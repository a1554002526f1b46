import { readFile, stat } from "node:fs/promises";
import { importLate } from "@snapcap/core/internal";

/** Above any phone's photo. An image is refused by its header, before it is decoded. */
const LIMITS = { limitInputPixels: 64_000_000, failOn: "error" } as const;
const MAX_BYTES = 100_000_000;

/** A photo, upright and in its own format, with its overlay stretched over it. */
export async function withCaption(photoPath: string, overlayPath: string): Promise<Buffer> {
  const { default: sharp } = await importLate(() => import("sharp"));
  const photo = sharp(await read(photoPath), LIMITS);
  const { width, height } = (await photo.metadata()).autoOrient;
  const { data, info } = await sharp(await read(overlayPath), LIMITS)
    .resize(width, height, { fit: "fill" })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const raw = { width, height, channels: info.channels };
  return photo
    .autoOrient()
    .composite([{ input: data, raw }])
    .keepMetadata()
    .jpeg({ quality: 95, chromaSubsampling: "4:4:4", force: false })
    .toBuffer();
}

/** Given a path, sharp would keep the file open, and Windows could then not move it. */
async function read(path: string): Promise<Buffer> {
  if ((await stat(path)).size > MAX_BYTES) throw new Error("The image is larger than 100 MB");
  return readFile(path);
}
