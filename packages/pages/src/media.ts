import { escapeHtml } from "./html.ts";

/** A photo, video or voice note. Paths start at the archive's folder, and are joined by `/`. */
export interface Media {
  kind: "photo" | "video" | "audio" | "other";
  /** Its ending decides whether it is shown in place. Absent where the archive has no file. */
  file?: string | undefined;
  /** The captions and drawings, as a picture to lay over it. */
  overlay?: string | undefined;
}

const NOUNS = { photo: "Photo", video: "Video", audio: "Voice note", other: "File" };
const SHOWN_BY_BROWSERS = /\.(jpe?g|png|gif|webp|avif|mp4|mov|webm|m4a|mp3|aac|ogg|wav)$/;

/** A file shown in place, for a page in the site's folder, or else offered to be opened. */
export function mediaFigure({ kind, file, overlay }: Media, caption = ""): string {
  if (!file) return "";
  const [noun, source] = [NOUNS[kind], escapeHtml(`../${file}`)];
  const ending = escapeHtml(file.slice(file.lastIndexOf(".") + 1).toUpperCase());
  const offer = `<a class="offer" href="${source}" download>${noun} (${ending}) <small>Open it with another app</small></a>`;
  const end = `${offer}${caption && `<figcaption>${caption}</figcaption>`}</figure>`;
  if (kind === "other" || !SHOWN_BY_BROWSERS.test(file)) return `<figure class="offered">${end}`;
  const player = `controls preload="none" src="${source}" aria-label="${noun}"`;
  if (kind === "audio") return `<figure><audio ${player}></audio>${end}`;
  const layer = overlay
    ? `<img class="overlay" loading="lazy" src="../${escapeHtml(overlay)}" alt="">`
    : "";
  const shot =
    kind === "video"
      ? `<div class="shot"><video playsinline ${player}></video>${layer}</div>`
      : `<a class="shot" href="${source}"><img loading="lazy" src="${source}" alt="${noun}">${layer}</a>`;
  return `<figure>${shot}${end}`;
}
