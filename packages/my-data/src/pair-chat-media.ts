// Which file of `chat_media/` belongs to which message or snap. It is pure, and never guesses.
import { dayOf, type MediaFile } from "./media-files.ts";
import type { ChatRecord } from "./message.ts";

/** A file, and the caption and drawings that lie over it. */
export interface Attachment<File> {
  file: File;
  overlay?: File;
}

/** The files of one second that may be in no message, and the records that fit that second. */
interface Slot<File> {
  attachments: Attachment<File>[];
  /** By the number of seconds that they are away: none, or a few. */
  fits: [Fit[], Fit[]];
}

type Fit = Pick<ChatRecord, "conversationId" | "sender" | "kind" | "time">;

/** A file's time is its message's. This allows for rounding, and not for a neighbour's. */
const NEAR_SECONDS = 2;
const CARRIES_FILES = /^(media|note|snap)$/;
const ROLE = /^(?:\d{4}-\d\d-\d\d_)?(?:(media|overlay|thumbnail|metadata)~)?(.*)$/s;

const secondOf = (time: number): number => Math.floor(time / 1000);

/** Give it every message and snap with `note`, and only then ask. It holds no more than its files. */
export class ChatMediaPairing<File extends MediaFile> {
  readonly #all: Attachment<File>[];
  readonly #byId = new Map<string, Attachment<File>>();
  readonly #bySecond = new Map<number, Slot<File>>();
  /** The ids that a message names. */
  readonly #named = new Set<string>();

  constructor(files: readonly File[]) {
    this.#all = withOverlays(files.filter(({ folder }) => folder === "chat_media").sort(byAge));
    for (const attachment of this.#all) {
      const { file } = attachment;
      if (!this.#byId.has(idOf(file))) this.#byId.set(idOf(file), attachment);
      if (file.time === undefined || roleOf(file) === "overlay") continue;
      const slot = this.#bySecond.get(secondOf(file.time)) ?? { attachments: [], fits: [[], []] };
      this.#bySecond.set(secondOf(file.time), slot);
      slot.attachments.push(attachment);
    }
  }

  /** Takes a message or a snap, once. The order does not matter. */
  note(record: ChatRecord): void {
    for (const id of record.mediaIds ?? []) if (this.#byId.has(id)) this.#named.add(id);
    const { conversationId, sender, kind, time } = record;
    for (const [{ fits }, isExact] of this.#slotsNear(record)) {
      const fit = { conversationId, sender, time, kind: this.#hasNamedFile(record) ? "" : kind };
      // Three are already too many to choose from.
      if (fits[isExact ? 0 : 1].length < 3) fits[isExact ? 0 : 1].push(fit);
    }
  }

  /** The files that a record names; if it has none, those whose time fits it and no other. */
  of(record: ChatRecord): Attachment<File>[] {
    if (this.#hasNamedFile(record)) {
      return [...new Set(record.mediaIds)].flatMap((id) => this.#byId.get(id) ?? []);
    }
    return this.#slotsNear(record).flatMap(([slot]) => {
      const owner = ownerOf(slot);
      const isOwner = owner?.time === record.time && owner.kind === record.kind;
      return isOwner ? slot.attachments.filter(({ file }) => !this.#named.has(idOf(file))) : [];
    });
  }

  /** Whether `of` needs the other records for this one. If not, they need not be noted. */
  readonly mayPairByTime = (record: ChatRecord): boolean =>
    !this.#hasNamedFile(record) && this.#slotsNear(record).length > 0;

  /** The files that join no message or snap, oldest first. */
  unpaired(): Attachment<File>[] {
    return this.#all.filter((attachment) => {
      const { file } = attachment;
      if (this.#named.has(idOf(file))) return this.#byId.get(idOf(file)) !== attachment;
      const slot = file.time !== undefined && this.#bySecond.get(secondOf(file.time));
      return !slot || roleOf(file) === "overlay" || !ownerOf(slot);
    });
  }

  #hasNamedFile({ mediaIds }: ChatRecord): boolean {
    return mediaIds?.some((id) => this.#byId.has(id)) ?? false;
  }

  #slotsNear({ kind, time }: ChatRecord): [Slot<File>, isExact: boolean][] {
    const slots: [Slot<File>, boolean][] = [];
    if (this.#bySecond.size === 0 || !CARRIES_FILES.test(kind)) return slots;
    for (let away = -NEAR_SECONDS; away <= NEAR_SECONDS; away++) {
      const slot = this.#bySecond.get(secondOf(time) + away);
      if (slot) slots.push([slot, away === 0]);
    }
    return slots;
  }
}

/** The one record that fits. A record that has its file by name is a rival, but takes no more. */
function ownerOf({ fits: [exact, near] }: Slot<unknown>): Fit | undefined {
  const fits = exact.length > 0 ? exact : near;
  const [first, second] = fits.toSorted((a, b) => +(a.kind === "snap") - +(b.kind === "snap"));
  // A snap that was saved in its chat is in both histories, and its file goes with the message.
  const isSavedSnap =
    fits.length === 2 &&
    first?.kind === "media" &&
    second?.kind === "snap" &&
    [second.conversationId, second.sender].join().toLowerCase() ===
      [first.conversationId, first.sender].join().toLowerCase();
  return (fits.length === 1 || isSavedSnap) && first?.kind ? first : undefined;
}

/** An overlay joins a file only if they are the only two with their number, or of their second. */
function withOverlays<File extends MediaFile>(files: File[]): Attachment<File>[] {
  const groups = new Map<string | File, File[]>();
  for (const file of files) {
    const role = roleOf(file);
    if (role === "thumbnail" || role === "metadata") continue;
    const number = /~Snapchat-(\d+)\./.exec(file.name)?.[1];
    const shared = number ? `${dayOf(file)} ${number}` : file.time && `${secondOf(file.time)}`;
    const key = (role && shared) || file;
    if (!groups.get(key)?.push(file)) groups.set(key, [file]);
  }
  return [...groups.values()].flatMap((group): Attachment<File>[] => {
    const [file, overlay] = ["media", "overlay"].map((role) =>
      group.find((f) => roleOf(f) === role),
    );
    return group.length === 2 && file && overlay
      ? [{ file, overlay }]
      : group.map((file) => ({ file }));
  });
}

function roleOf({ name }: MediaFile): string | undefined {
  return ROLE.exec(name)?.[1];
}

/** The name without its day and its ending, as `Media IDs` gives it. */
function idOf({ name }: MediaFile): string {
  return name.replace(/^\d{4}-\d\d-\d\d_|\.[^.]*$/g, "");
}

/** Names settle ties, so that the order in which files came never matters. */
function byAge(a: MediaFile, b: MediaFile): number {
  const age = (file: MediaFile): number => file.time ?? (Date.parse(dayOf(file) ?? "") || 0);
  return age(a) - age(b) || (a.name < b.name ? -1 : +(a.name > b.name));
}
