import { type Account, derivedId } from "./account.ts";
import type { Clock } from "./clock.ts";

export interface StoredMessage {
  id: bigint;
  sender: Account;
  envelope: Uint8Array;
  created: bigint;
}

export interface Conversation {
  readonly id: string;
  /** How many conversations were made before it. */
  readonly serial: number;
  readonly participants: readonly Account[];
  /** Only a group has one, which may be empty. */
  readonly title: string | undefined;
  /** Its version with no messages. Each message adds one. */
  readonly firstVersion: bigint;
  readonly created: bigint;
  readonly messages: StoredMessage[];
}

/** Makes conversations, and keeps every participant's inbox in step with them. */
export class Conversations {
  readonly #clock: Clock;
  readonly #all = new Map<string, Conversation>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get(id: string): Conversation | undefined {
    return this.#all.get(id);
  }

  /** The one-on-one conversation of two accounts, made when first asked for. */
  between(first: Account, second: Account): Conversation {
    const id = pairConversationId(first, second);
    return this.#all.get(id) ?? this.#create(id, [first, second], undefined, 1n);
  }

  group(members: Account[], title: string, firstVersion: bigint): Conversation {
    return this.#create(derivedId(`group ${this.#all.size}`), members, title, firstVersion);
  }

  /** A new message also brings the conversation back for whoever had deleted it. */
  append(conversation: Conversation, message: StoredMessage): void {
    conversation.messages.push(message);
    this.#announce(conversation);
  }

  deleteFor(account: Account, conversation: Conversation): void {
    account.inbox.put({ conversation, deleted: true, changedAt: this.#clock.tick() });
  }

  #create(
    id: string,
    members: Account[],
    title: string | undefined,
    firstVersion: bigint,
  ): Conversation {
    const conversation = {
      id,
      serial: this.#all.size,
      participants: [...new Set(members)],
      title,
      firstVersion,
      created: BigInt(this.#clock.now()),
      messages: [],
    };
    this.#all.set(id, conversation);
    this.#announce(conversation);
    return conversation;
  }

  #announce(conversation: Conversation): void {
    const changedAt = this.#clock.tick();
    for (const { inbox } of conversation.participants) {
      inbox.put({ conversation, deleted: false, changedAt });
    }
  }
}

export function pairConversationId(first: Account, second: Account): string {
  return derivedId(`pair ${[first.id, second.id].sort().join(" ")}`);
}

export function versionOf({ firstVersion, messages }: Conversation): bigint {
  return firstVersion + BigInt(messages.length);
}
