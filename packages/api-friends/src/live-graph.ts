import { isDeepStrictEqual } from "node:util";
import {
  type CallOptions,
  isSnapcapError,
  type Rpc,
  SnapcapError,
  type UserId,
  untilAborted,
} from "@snapcap/core";
import { type Amendment, Feed, type FeedOptions } from "@snapcap/feed";
import { LinkType, type Friend as WireFriend } from "@snapcap/proto";
import type { FriendsEvent } from "./events.ts";
import type { Graph } from "./graph.ts";
import { GraphCache, type Outcome } from "./graph-cache.ts";
import { inheritBaseline } from "./inherited-baseline.ts";
import { type Mutation, patchFor, sendMutation } from "./mutations.ts";
import { FriendSource } from "./records.ts";
import { type Relation, relationSchema, withoutRequest, withSentRequest } from "./relations.ts";

/** Whose friends are meant, and where the event baseline is kept. */
export interface FriendsOptions extends FeedOptions {
  /** The session, such as `createSession()` of `@snapcap/auth` makes. */
  rpc: Rpc;
}

/** Joins the holder's cached graph to the service and to the feed of its changes. */
export class LiveGraph {
  readonly feed: Feed<Relation, FriendsEvent>;
  readonly #rpc: Rpc;
  #cache: GraphCache | undefined;

  constructor(options: FriendsOptions) {
    const { rpc, dataStore } = options;
    this.#rpc = rpc;
    this.feed = new Feed<Relation, FriendsEvent>(
      {
        name: "friends",
        entry: relationSchema,
        same: isDeepStrictEqual,
        fetch: (holder, signal) => this.#cacheOf(holder).fetch(rpc, signal),
        inherit: (holder) => inheritBaseline(dataStore, holder),
      },
      options,
    );
    rpc.onSessionEnd(() => {
      this.#cache = undefined;
    });
  }

  /** The cached graph, after a sync if there is none or it may lack a mutation's effect. */
  async read(options: CallOptions): Promise<Graph> {
    options.signal?.throwIfAborted();
    const cache = this.#cacheOf(await this.#rpc.userId(options));
    if (!cache.graph || cache.awaits("unconfirmed")) await this.feed.sync(options);
    else if (cache.awaits("unknown")) await this.refresh(options);
    if (cache.graph && cache === this.#cache) return cache.graph;
    throw new SnapcapError("sign_in_required", "The session ended during a read. Sign in again.");
  }

  async refresh(options: CallOptions): Promise<void> {
    try {
      await this.feed.sync(options);
    } catch (error) {
      options.signal?.throwIfAborted();
      this.feed.report(error);
    }
  }

  async mutate(mutation: Mutation, options: CallOptions): Promise<void> {
    options.signal?.throwIfAborted();
    const cache = this.#cacheOf(await this.#rpc.userId(options));
    const end = cache.begin(mutation.id);
    const finish = async (outcome?: Outcome, change?: Amendment<Relation>): Promise<void> => {
      if (cache !== this.#cache) return;
      end(outcome);
      if (outcome) this.feed.outdate();
      const stored = change && this.feed.amend(cache.holder, mutation.id, change);
      if (cache.graph) this.feed.publish(cache.holder, cache.view(cache.graph));
      // The service has agreed, so an abort only ends the wait for the store.
      if (stored) await untilAborted(stored, options.signal).catch(() => {});
    };

    const friend = await sendMutation(this.#rpc, mutation, options).catch(async (error) => {
      await finish(wasDeclined(error) ? undefined : "unknown");
      throw error;
    });
    const change = amendmentFor(mutation, friend, cache.graph);
    await finish(patchFor(mutation, friend) ?? "unconfirmed", change);
  }

  #cacheOf(holder: UserId): GraphCache {
    if (this.#cache?.holder !== holder) this.#cache = new GraphCache(holder);
    return this.#cache;
  }
}

function wasDeclined(error: unknown): boolean {
  const codes = ["refused", "rate_limited", "sign_in_required"] as const;
  return codes.some((code) => isSnapcapError(error, code));
}

/** What the baseline must learn of the holder's own doing, for later events to be the right ones. */
function amendmentFor(
  mutation: Mutation,
  friend: WireFriend | undefined,
  graph: Graph | undefined,
): Amendment<Relation> | undefined {
  const { kind, id } = mutation;
  if (kind === "reject" || kind === "block") return withoutRequest;
  if (kind !== "add") return undefined;
  const accepts = mutation.source === FriendSource.ADDED_BY_ADDED_ME_BACK || graph?.pending.has(id);
  const asks = friend ? friend.linkType === LinkType.PENDING : !accepts && !graph?.roster.has(id);
  return asks ? withSentRequest(id) : undefined;
}
