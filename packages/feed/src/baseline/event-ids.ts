import { hash, randomUUID } from "node:crypto";
import * as z from "zod";
import { listOf } from "../list-of.ts";
import type { EventInfo, FeedEvent, Identified } from "../source.ts";

/**
 * A baseline records no events, so an id is a hash of the step and a salt. The salt is new after
 * each round, so a change that happens twice gets two ids. A key that a round left unfinished
 * keeps its salt, so an event that is delivered again has the same id.
 */
export interface Salts {
  current: string;
  unfinished: [key: string, salt: string][];
}

export const saltsSchema: z.ZodType<Salts> = z.object({
  current: z.string(),
  unfinished: listOf(z.tuple([z.string(), z.string()])),
});

/** Gives ids to the events of one round. */
export class EventIds {
  readonly #scope: string;
  readonly #current: string;
  readonly #unfinished: Map<string, string>;
  #used = false;

  constructor(scope: string, salts: Salts | undefined) {
    this.#scope = scope;
    this.#current = salts?.current ?? "";
    this.#unfinished = new Map(salts?.unfinished);
  }

  /** Adds what the event lacks. `step` is any JSON that names it among its key's events. */
  identify<Event extends FeedEvent>(
    event: Event,
    { key, step, at }: { key: string; step: unknown; at: Date },
  ): Identified<Event> {
    const info: Partial<EventInfo> = "at" in event ? {} : { at: new Date(at) };
    if (!("id" in event)) {
      this.#used = true;
      const name = JSON.stringify([this.#scope, this.#saltOf(key), key, step, event.type]);
      info.id = hash("sha256", name).slice(0, 32);
    }
    // A copy of a class's instance would lose its private fields.
    const isCopied = Object.getPrototypeOf(event) === Object.prototype || Object.isFrozen(event);
    return Object.assign(isCopied ? { ...event } : event, info) as Identified<Event>;
  }

  /** The salts of the next round, or `undefined` if this one made no id. */
  next(unfinished: () => string[]): Salts | undefined {
    if (!this.#used) return undefined;
    return {
      current: randomUUID(),
      unfinished: unfinished().map((key) => [key, this.#saltOf(key)]),
    };
  }

  #saltOf(key: string): string {
    return this.#unfinished.get(key) ?? this.#current;
  }
}
