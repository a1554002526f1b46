/** What a summary is made from. Every event of `client.watch()` and of a host fits. */
export interface Summarized {
  type: string;
  /** The other user, or a message's sender. */
  user?: { userId: string; username?: string | undefined; displayName?: string | undefined };
  conversation?: { type: string; title?: string | undefined };
  /** Of a message, only its kind is used, and whether it was taken back. */
  payload?: unknown;
  /** The id of the tenant whose event it is. */
  tenant?: string;
}

const MAX_NAME = 80;

const SENTENCES: Record<string, (who: string, event: Summarized) => string> = {
  "friend:added": (who) => `You and ${who} are now friends`,
  "friend:removed": (who) => `You and ${who} are no longer friends`,
  "request:received": (who) => `${who} asked to be friends`,
  "request:cancelled": (who) => `The request from ${who} is gone`,
  "request:accepted": (who) => `${who} accepted your request`,
  message: (who, event) => `${who} ${deedOf(event)}${placeOf(event)}`,
  "session:ended": (who) => `The session of ${who} ended, so notices stop until you sign in again`,
  test: () => "This is a test notice from snapcap",
};

/** One line for a person: who, what, and in which group. It never holds a message's text. */
export function summarize(event: Summarized): string {
  const { type, user, tenant } = event;
  const name = oneLine(user?.username || user?.userId || "someone", MAX_NAME);
  const displayName = oneLine(user?.displayName ?? "", MAX_NAME);
  const who = displayName ? `${name} (${displayName})` : name;
  const sentence = SENTENCES[type]?.(who, event) ?? `${who}: ${type}`;
  return tenant ? `${tenant}: ${sentence}` : sentence;
}

function deedOf({ payload }: Summarized): string {
  const { kind, erased } = Object(payload) as { kind?: string; erased?: true };
  if (erased) return "took back a message";
  if (kind === "status") return "added a status line";
  return kind === "snap" ? "sent a snap" : "sent a message";
}

function placeOf({ conversation }: Summarized): string {
  if (conversation?.type !== "group") return "";
  return ` in ${oneLine(conversation.title ?? "", MAX_NAME) || "a group"}`;
}

/** Others' text with no control character or line end, and of at most `max` code points. */
export function oneLine(text: string, max: number): string {
  const line = text.replace(/[\p{Cc}\p{Z}\p{Bidi_Control}\p{Cs}]+/gu, " ").trim();
  const points = [...line.slice(0, 2 * max + 1)];
  return points.length > max ? `${points.slice(0, max - 1).join("")}…` : line;
}
