import type { CallOptions } from "@snapcap/core";

/** How far the work is. */
export interface ArchiveProgress {
  /** Reading the downloads' JSON, copying or checking media, or writing the pages. */
  step: "reading" | "media" | "pages";
  /** The bytes of media that are done. */
  done: number;
  /** The bytes of media in all. It is 0 in the other steps. */
  total: number;
}

/** What every long call takes. */
export interface ArchiveOptions extends CallOptions {
  /** Called often, so it must be quick. */
  onProgress?: (progress: ArchiveProgress) => void;
}

/** Reports the start of a step. The result counts bytes, and throws once the signal aborts. */
export function startStep(
  { signal, onProgress }: ArchiveOptions,
  step: ArchiveProgress["step"],
  total = 0,
): (bytes: number) => void {
  let done = 0;
  const advance = (bytes: number): void => {
    signal?.throwIfAborted();
    done = Math.min(done + bytes, total);
    onProgress?.({ step, done, total });
  };
  advance(0);
  return advance;
}
