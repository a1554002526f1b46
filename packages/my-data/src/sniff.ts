// A file's type from its bytes, since the endings in a download may be wrong.

/** What a media file is. */
export type MediaKind = "photo" | "video" | "audio" | "other";

/** A kind, and an ending under which no browser runs the file. */
export interface MediaType {
  kind: MediaKind;
  extension: "jpg" | "png" | "webp" | "gif" | "heic" | "avif" | "mp4" | "mov" | "m4a" | "bin";
}

const HEAD_BYTES = 12;
/** A real `moov` names its tracks within far less. */
const MAX_MOOV_BYTES = 16 * 2 ** 20;
const OTHER: MediaType = { kind: "other", extension: "bin" };
const AUDIO: MediaType = { kind: "audio", extension: "m4a" };
/** Of the first bytes, read as Latin-1. The first that fits counts. */
const SIGNATURES: [RegExp, MediaType][] = [
  [/^\xff\xd8\xff/, { kind: "photo", extension: "jpg" }],
  [/^\x89PNG\r\n/, { kind: "photo", extension: "png" }],
  [/^RIFF.{4}WEBP/s, { kind: "photo", extension: "webp" }],
  [/^GIF8[79]a/, { kind: "photo", extension: "gif" }],
  [/^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, { kind: "photo", extension: "heic" }],
  [/^.{4}ftypavi[fs]/s, { kind: "photo", extension: "avif" }],
  [/^.{4}ftypM4A /s, AUDIO],
  [/^.{4}ftypqt {2}/s, { kind: "video", extension: "mov" }],
  [/^.{4}ftyp/s, { kind: "video", extension: "mp4" }],
];

/**
 * Takes a file's bytes as they stream by. A voice note is an mp4 with no picture, which only its
 * `moov` box tells, and that may come last. Until then it counts as a video.
 */
export class Sniffer {
  #type: MediaType | undefined;
  #isSettled = false;
  /** From the start of the current box. */
  #held: Buffer = Buffer.alloc(0);
  #toSkip = 0;

  /** The type by the bytes so far. */
  get type(): MediaType {
    return this.#type ?? OTHER;
  }

  /** Takes the next bytes, and returns whether the type is settled. */
  write(chunk: Buffer): boolean {
    if (this.#isSettled) return true;
    this.#held = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    if (!this.#type && this.#held.length < HEAD_BYTES) return false;
    this.#type ??= typeOfHead(this.#held);
    this.#isSettled = this.#type.kind !== "video" || this.#walkBoxes();
    if (this.#isSettled) this.#held = Buffer.alloc(0);
    return this.#isSettled;
  }

  #walkBoxes(): boolean {
    for (;;) {
      const box = this.#held.subarray(this.#toSkip);
      this.#toSkip -= this.#held.length - box.length;
      this.#held = box;
      if (box.length < 16) return false;
      const size = box.readUInt32BE() === 1 ? Number(box.readBigUInt64BE(8)) : box.readUInt32BE();
      const isMoov = box.toString("latin1", 4, 8) === "moov";
      if (size < 8 || (isMoov && size > MAX_MOOV_BYTES)) return true;
      if (isMoov) {
        if (box.length < size) return false;
        // Each track has a `hdlr` box, with its kind eight bytes after that word.
        const moov = box.toString("latin1", 0, size);
        if (/hdlr.{8}soun/s.test(moov) && !/hdlr.{8}vide/s.test(moov)) this.#type = AUDIO;
        return true;
      }
      this.#toSkip = size;
    }
  }
}

function typeOfHead(bytes: Buffer): MediaType {
  const head = bytes.toString("latin1", 0, HEAD_BYTES);
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1] ?? OTHER;
}

/** Reads only a file's start, unless it `mayBeAudio`. */
export async function sniff(chunks: AsyncIterable<Buffer>, mayBeAudio = false): Promise<MediaType> {
  const sniffer = new Sniffer();
  for await (const chunk of chunks) {
    if (sniffer.write(chunk) || (!mayBeAudio && sniffer.type !== OTHER)) break;
  }
  return sniffer.type;
}
