import { day, moment, month, monthAnchor, timeElement } from "../dates.ts";
import { counted } from "../html.ts";
import { mediaFigure } from "../media.ts";
import { noneOf, type Part } from "./layout.ts";
import { cutPages } from "./paging.ts";
import type { DatedMedia, Site } from "./records.ts";

const PAGE_FILES = 240;

type Tile = DatedMedia & { at: Date | undefined };

/** The Memories, by month. */
export function memoriesPart({ memories, memoriesWithoutFile: lacking }: Site): Part<Tile> {
  const why = "a part was not added, or the download had only links";
  const amount = counted(memories.length, "Memory", "Memories");
  return {
    tab: "Memories",
    about: [amount, lacking ? `No file for ${counted(lacking, "other")}: ${why}.` : ""],
    empty: noneOf("the files of your Memories", "Export your Memories"),
    ...gallery(memories, month),
  };
}

/** The chat media that joined no message, by day. */
export function otherMediaPart({ unpairedMedia }: Site, chatsHaveFiles: boolean): Part<Tile> {
  return {
    tab: "Other media",
    about: [
      `${counted(unpairedMedia.length, "file")} from your chats that no download ties to a message`,
    ],
    empty: chatsHaveFiles
      ? '<div class="card empty"><h2>Every file from your chats stands with its message</h2></div>'
      : noneOf("the photos, videos and voice notes of your chats", "Export Chat Media"),
    ...gallery(unpairedMedia, day),
  };
}

function gallery(files: readonly DatedMedia[], heading: (at: Date) => string) {
  const tiles = files.map((media): Tile => {
    // A time with no zone is local, so a bare day stays that day.
    const noon = media.day ? new Date(`${media.day}T12:00`) : undefined;
    return { ...media, at: media.takenAt ?? noon };
  });
  const rank = ({ at }: Tile): number => at?.getTime() ?? Number.MAX_SAFE_INTEGER;
  tiles.sort((a, b) => rank(a) - rank(b) || (`${a.file}` < `${b.file}` ? -1 : 1));
  const groupOf = ({ at }: Tile): string => (at ? heading(at) : "Date unknown");
  const content = (page: Tile[]): string => {
    const html = page.map((tile, n) => {
      const before = page[n - 1];
      if (before && groupOf(before) === groupOf(tile)) return figure(tile);
      return `<h2${monthAnchor(tile.at, before?.at)}>${groupOf(tile)}</h2>\n${figure(tile)}`;
    });
    return `<div class="tiles">\n${html.join("")}</div>\n`;
  };
  const pages = cutPages(tiles, PAGE_FILES, groupOf);
  const notes = ["A date with no time is the day in the file’s name, in UTC."];
  return { pages, content, dateOf: ({ at }: Tile) => at, notes };
}

function figure(tile: Tile): string {
  const { at, takenAt, place } = tile;
  const when = takenAt ? timeElement(takenAt, moment(takenAt)) : at ? day(at) : "";
  const where = place && `${place.latitude.toFixed(4)}, ${place.longitude.toFixed(4)}`;
  return `${mediaFigure(tile, when + (where ? ` <small>${where}</small>` : ""))}\n`;
}
