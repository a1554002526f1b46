import { day, moment, month, monthId, period, timeElement } from "../dates.ts";
import { counted } from "../html.ts";
import { mediaFigure } from "../media.ts";
import { calendar } from "./calendar.ts";
import { emptyPart, type Part } from "./layout.ts";
import { cutPages } from "./paging.ts";
import type { DatedMedia, Site } from "./records.ts";

const PAGE_FILES = 240;
const DAY_NOTE = "A date with no time is the day in the file’s name, in UTC.";

type Tile = { media: DatedMedia; at: Date | undefined };
type Gallery = Pick<Part<Tile>, "name" | "about" | "pages" | "tools" | "content">;

/** The Memories, by month. */
export function memoriesPart({ memories, memoriesWithoutFile = 0 }: Site): Part<Tile> {
  const empty = emptyPart(
    "No download in this archive has a file of a Memory",
    "<b>Export your Memories</b>",
  );
  const part = gallery(
    "memories",
    memories,
    counted(memories.length, "Memory", "Memories"),
    empty,
    month,
  );
  const listed = `<br>${counted(memoriesWithoutFile, "more is", "more are")} listed with no file: a part is missing, or the download had only links.`;
  const about = part.about + (memoriesWithoutFile > 0 ? listed : "");
  return { ...part, tab: "memories", title: "Memories", about, notes: [DAY_NOTE] };
}

/** The chat media that joined no message, by day. */
export function otherMediaPart({ unpairedMedia }: Site, chatsHaveFiles: boolean): Part<Tile> {
  const empty = chatsHaveFiles
    ? '<div class="card empty"><h2>Every file of your chats stands with its message</h2></div>\n'
    : emptyPart(
        "No download in this archive has the photos, videos and voice notes of your chats",
        "<b>Export Chat Media</b>",
      );
  const amount = `${counted(unpairedMedia.length, "file")} from chats, where the download does not say of which message`;
  return {
    ...gallery("media", unpairedMedia, amount, empty, day),
    tab: "media",
    title: "Other media",
    notes: [DAY_NOTE],
  };
}

function gallery(
  name: string,
  files: readonly DatedMedia[],
  amount: string,
  empty: string,
  heading: (at: Date) => string,
): Gallery {
  // A time with no zone is local, so a bare day stays that day.
  const tiles = files
    .map((media) => ({
      media,
      at: media.takenAt ?? (media.day ? new Date(`${media.day}T12:00`) : undefined),
    }))
    .sort((a, b) => Number(a.at ?? Number.MAX_VALUE) - Number(b.at ?? Number.MAX_VALUE));
  const groupOf = ({ at }: Tile): string => (at ? heading(at) : "Date unknown");
  const pages = cutPages(tiles, PAGE_FILES, groupOf);
  const dates = period(tiles[0]?.at, tiles.findLast(({ at }) => at)?.at, month);
  return {
    name,
    about: amount + (dates && `<br>${dates}`),
    pages,
    tools: calendar(
      name,
      pages.map((page) => page.map(({ at }) => at)),
    ),
    content(page) {
      const html = page.map((tile, n) => {
        const before = page[n - 1];
        if (before && groupOf(before) === groupOf(tile)) return figure(tile);
        const id = tile.at && monthId(tile.at);
        const anchor = id && id !== (before?.at && monthId(before.at)) ? ` id="${id}"` : "";
        return `<h2${anchor}>${groupOf(tile)}</h2>\n${figure(tile)}`;
      });
      return page.length > 0 ? `<div class="tiles">\n${html.join("")}</div>\n` : empty;
    },
  };
}

function figure({ media, at }: Tile): string {
  const { takenAt, place } = media;
  const when = takenAt ? timeElement(takenAt, moment(takenAt)) : at ? day(at) : "";
  const where = place
    ? ` <small>${place.latitude.toFixed(4)}, ${place.longitude.toFixed(4)}</small>`
    : "";
  return `${mediaFigure(media, when + where)}\n`;
}
