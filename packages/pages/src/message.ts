import type { Media } from "./media.ts";

/** Someone who writes in a chat. */
export interface Member {
  /** What tells people apart: a username, else an id. It is empty where the source names nobody. */
  sender: string;
  /** Their display name. */
  senderName?: string | undefined;
}

/** A message, from the service or from a download. */
export interface ChatMessage extends Member {
  own: boolean;
  sentAt?: Date | undefined;
  kind: string;
  /** A download's own type, in lower case. A snap's is `image` or `video`. */
  detail?: string | undefined;
  text?: string | undefined;
  encrypted?: boolean | undefined;
  erased?: boolean | undefined;
  /** Shown only on an archive's site, where the files are at hand. */
  media?: readonly Media[] | undefined;
}

const KINDS = new Map([
  ["snap", "Snap"],
  ["media", "Photo or video"],
  ["note", "Voice or video note"],
  ["sticker", "Sticker"],
  ["share", "Shared item"],
  ["location", "Location"],
  ["status", "Status notice"],
]);

const DETAILS = new Map([
  ["statuscallmissedaudio", "Missed voice call"],
  ["statuscallmissedvideo", "Missed video call"],
  ["missed_audio_chat", "Missed voice call"],
  ["missed_video_chat", "Missed video call"],
  ["statuscallendedaudio", "Voice call ended"],
  ["statuscallendedvideo", "Video call ended"],
  ["statuserasedmessage", "Erased message"],
  ["statussavetocameraroll", "Saved to the camera roll"],
  ["statusparticipantadded", "Someone was added to the group"],
  ["statusparticipantremoved", "Someone is no longer in the group"],
  ["statusconversationnamechanged", "The group’s name changed"],
  ["sharesavedstory", "Shared story"],
]);

/** A download's type of message in words, such as "Missed voice call", if it is a known one. */
export function describeDetail(detail: string): string | undefined {
  return DETAILS.get(detail);
}

/** What the message held that the page cannot show. */
export function whatIsMissing(message: ChatMessage): string | undefined {
  const { kind, detail = "", text, encrypted, erased } = message;
  if (erased) return "Erased message";
  if (kind === "snap" && detail) return detail === "video" ? "Video snap" : "Photo snap";
  if (kind !== "chat") {
    const what = KINDS.get(kind) ?? `Message of the kind “${kind}”`;
    return describeDetail(detail) ?? `${what}, not shown`;
  }
  if (text) return undefined;
  return encrypted ? "Encrypted message" : "Text not available";
}
