import { clock, dayNumber, monthAnchor, timeElement, weekday } from "./dates.ts";
import { HUES } from "./frame.ts";
import { escapeHtml, isolated, linked } from "./html.ts";
import { mediaFigure } from "./media.ts";
import { type ChatMessage, type Member, whatIsMissing } from "./message.ts";
import { senderNames } from "./senders.ts";

/** After a pause this long, a sender's name is shown again. */
const PAUSE_MS = 15 * 60_000;
const ONLY_EMOJI = /^(?:\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f|\u200d)*){1,4}$/u;

/** The CSS of messages. */
export const TRANSCRIPT_STYLE = `
.day h2 { display: flex; align-items: center; gap: .8rem; padding: 1.2rem 0 .1rem; color: var(--soft);
  font-size: .8rem; font-weight: 600; break-after: avoid }
.day h2::before, .day h2::after { content: ""; flex: 1; border-top: 1px solid var(--line) }
h3 { margin: .7rem .85rem .2rem; color: var(--hue); font-size: .8rem; font-weight: 600; overflow: clip;
  break-after: avoid }
h3 small { font-size: inherit; font-weight: 400 }
h3.own { text-align: right; color: var(--accent) }
article { display: flex; flex-wrap: wrap; align-items: last baseline; gap: 0 .7rem; width: fit-content;
  max-width: min(86%, 32rem); margin-top: 3px; padding: .45rem .85rem; border: 1px solid var(--line);
  background: var(--card); border-radius: .35rem 1.1rem 1.1rem 1.1rem; overflow: clip; break-inside: avoid }
article.own { margin-left: auto; border-radius: 1.1rem .35rem 1.1rem 1.1rem }
article p { white-space: pre-wrap; unicode-bidi: plaintext }
article i { display: block; font-size: .9rem }
article > :last-child:not(p) { margin-left: auto; font-size: .72rem; color: var(--soft); text-decoration: none }
article.absent { background: none; color: var(--soft); border: 1px dashed #8889 }
article.bare, article.line { padding: .2rem .3rem; border: 0; border-radius: .3rem; background: none }
article.emoji p { font-size: 2.4rem; line-height: 1.2 }
article.line { margin: .35rem auto; max-width: 100%; color: var(--soft); font-size: .82rem }
article.line p { unicode-bidi: normal }
article.line i { display: inline; font: inherit }
article.line b { color: var(--hue); font-weight: 600 }
@media screen {
  article.own:not(.absent, .bare) { background: #1f5fd1; border-color: #1f5fd1; color: #fff;
    --soft: #e3ecff; --accent: #fff }
}`;

/** Turns one chat's messages into HTML, oldest first, under their days and their senders' names. */
export class Transcript {
  readonly namesOf: (member: Member) => string[];
  readonly #hues = new Map<string, string | undefined>();
  #previous: ChatMessage | undefined;
  /** The last message, unless a heading or a line has come since. */
  #speaker: ChatMessage | undefined;

  constructor(members?: Iterable<Member>) {
    this.namesOf = senderNames(members);
  }

  /** The next message. On a site it has an `id`, and with that its links and its media. */
  add(message: ChatMessage, id?: string): string {
    const { own, sentAt, kind, erased } = message;
    let html = this.#heading(sentAt);
    const text = erased ? undefined : message.text;
    const media = id && !erased ? message.media?.map((item) => mediaFigure(item)).join("") : "";
    const missing = media ? undefined : whatIsMissing(message);
    const label = missing ? `<i>${escapeHtml(missing)}</i>` : "";
    let content = label + (text ? (id ? linked : escapeHtml)(text) : "");
    let classes = own ? "own" : "";
    if (!text && !media && (kind === "status" || kind === "snap")) {
      content = `<b>${this.#name(message)}</b> · ${label}`;
      classes = `line ${own ? "accent" : this.#hue(message)}`;
      this.#speaker = undefined;
    } else {
      if (!continues(this.#speaker, message)) {
        html += `<h3 class="${own ? "own" : this.#hue(message)}">${this.#name(message)}</h3>\n`;
      }
      if (media) classes += text ? "" : " bare";
      else if (!text) classes += " absent";
      else if (!label && ONLY_EMOJI.test(text)) classes += " bare emoji";
      this.#speaker = message;
    }
    this.#previous = message;
    const time = sentAt ? timeElement(sentAt, clock(sentAt)) : "";
    const start = `<article${id ? ` id="${id}"` : ""}${classes && ` class="${classes.trim()}"`}>`;
    const end = `${id && time ? `<a href="#${id}">${time}</a>` : time}</article>\n`;
    return `${html}${start}${content && `<p>${content}</p>`}${media ?? ""}${end}`;
  }

  /** Ends a page. The next message starts another. */
  end(): string {
    const html = this.#previous ? "</section>\n" : "<p>No messages.</p>\n";
    this.#previous = undefined;
    return html;
  }

  #heading(at: Date | undefined): string {
    const before = this.#previous?.sentAt;
    if (this.#previous && dayNumber(before) === dayNumber(at)) return "";
    this.#speaker = undefined;
    const heading = `<h2>${at ? weekday(at) : "Date unknown"}</h2>`;
    return `${this.#previous ? "</section>\n" : ""}<section class="day"${monthAnchor(at, before)}>\n${heading}\n`;
  }

  #name(member: Member): string {
    const [name, username] = this.namesOf(member).map(isolated);
    return `${name}${username ? ` <small>${username}</small>` : ""}`;
  }

  #hue({ sender }: Member): string | undefined {
    if (!this.#hues.has(sender)) this.#hues.set(sender, HUES[this.#hues.size % HUES.length]);
    return this.#hues.get(sender);
  }
}

function continues(previous: ChatMessage | undefined, message: ChatMessage): boolean {
  if (previous?.sender !== message.sender || previous.own !== message.own) return false;
  return Number(message.sentAt ?? 0) - Number(previous.sentAt ?? 0) < PAUSE_MS;
}
