import type { UserId } from "@snapcap/core";
import type { Step } from "@snapcap/feed";
import type { Backlog, Task } from "@snapcap/feed/internal";
import { toSnapshot } from "../graph/snapshot.ts";
import type { Entry } from "../journal/format.ts";
import type { Position, Unheard } from "../journal/position.ts";
import { eventsOf, type FriendsEvent } from "./events.ts";
import { firstNetChange } from "./net-changes.ts";

/** For a user, the id of the last entry delivered. For the snapshot, the last digest delivered. */
type Place = string;
type Steps = Step<Place, FriendsEvent>[];

/** The key of the `change` event. No user has this id. */
const SNAPSHOT = "snapshot";

/** The journal's entries that a consumer has yet to hear, each a task, and then `change`. */
export class FriendBacklog implements Backlog<Place, FriendsEvent> {
  readonly saveEveryMs: number;
  readonly #unheard: Unheard;
  readonly #position: Position;
  readonly #isChanging: (id: UserId) => boolean;
  readonly #entries: Entry[];
  readonly #byUser = new Map<UserId, Entry[]>();
  /** Each entry's index among its user's. */
  readonly #indexes = new Map<Place | undefined, number>();
  readonly #netFrom = new Map<string, number | undefined>();
  readonly #places = new Map<string, Place | undefined>();
  #hasMoved = false;

  /** `isChanging` says whether a user has changed again since this backlog was read. */
  constructor(unheard: Unheard, position: Position, isChanging: (id: UserId) => boolean) {
    this.#unheard = unheard;
    this.#position = position;
    this.#isChanging = isChanging;
    this.#entries = [...unheard.progress.owed, ...unheard.entries];
    this.saveEveryMs = 50 + this.#entries.length / 10;
    this.#places.set(SNAPSHOT, unheard.progress.digest);
    for (const entry of this.#entries) {
      const ofUser = this.#byUser.get(entry.change.user.userId) ?? [];
      this.#indexes.set(entry.id, ofUser.push(entry) - 1);
      this.#byUser.set(entry.change.user.userId, ofUser);
    }
  }

  *tasks(): Iterable<Task<Place, FriendsEvent>> {
    for (const entry of this.#entries) {
      yield {
        key: entry.change.user.userId,
        steps: ({ place, everyChange }) =>
          everyChange ? this.#everyStep(entry, place) : this.#netStep(entry, place),
      };
    }
    yield { key: SNAPSHOT, steps: ({ place }) => this.#snapshotStep(place) };
  }

  placeOf(key: string): Place | undefined {
    return this.#places.get(key);
  }

  move(key: string, place: Place | undefined): void {
    this.#places.set(key, place);
    this.#hasMoved = true;
  }

  same(a: Place, b: Place): boolean {
    return a === b;
  }

  /** The mark moves to the last entry that is heard, and unheard ones before it are owed. */
  save(): Promise<void> {
    if (this.#hasMoved) {
      const { head, progress, entries } = this.#unheard;
      const isHeard = ({ id, change }: Entry): boolean =>
        this.#indexOf(id) <= this.#indexOf(this.placeOf(change.user.userId));
      const passed = entries.slice(0, entries.findLastIndex(isHeard) + 1);
      const { seq, id, at } =
        passed.length === entries.length ? head.last : (passed.at(-1) ?? progress.mark);
      const owed = [...progress.owed, ...passed].filter((entry) => !isHeard(entry));
      const digest = this.placeOf(SNAPSHOT) ?? "";
      this.#position.progress = { mark: { seq, id, at }, owed, digest };
      this.#hasMoved = false;
    }
    return this.#position.save();
  }

  /** A subscriber that has not taken a user's earlier entry gets none of the later ones. */
  #everyStep(entry: Entry, place: Place | undefined): Steps {
    const isNext = this.#indexOf(entry.id) === this.#indexOf(place) + 1;
    return isNext ? [{ events: eventsOf(entry), entry: entry.id }] : [];
  }

  /**
   * An entry that cancels out is passed only together with the one that undoes it. If the first
   * were stored as delivered, the second would be delivered alone after a crash.
   */
  #netStep(entry: Entry, place: Place | undefined): Steps {
    const { userId } = entry.change.user;
    const [index, heard] = [this.#indexOf(entry.id), this.#indexOf(place)];
    if (index <= heard || this.#isChanging(userId)) return [];
    const next = this.#nextNet(userId, heard + 1);
    if (next === index) return [{ events: eventsOf(entry), entry: entry.id }];
    const isLast = entry === this.#byUser.get(userId)?.at(-1);
    return next === undefined && isLast ? [{ events: [], entry: entry.id }] : [];
  }

  #snapshotStep(place: Place | undefined): Steps {
    const { graph, summary } = this.#unheard.head.state;
    if (place === summary.digest) return [];
    const event = { type: "change" as const, payload: toSnapshot(graph) };
    return [
      { events: [{ ...event, id: summary.id, at: new Date(summary.at) }], entry: summary.digest },
    ];
  }

  /** The index of a user's first entry from `start` on that does not cancel out. */
  #nextNet(userId: UserId, start: number): number | undefined {
    const name = `${userId} ${start}`;
    if (!this.#netFrom.has(name)) {
      const changes = (this.#byUser.get(userId) ?? []).slice(start).map(({ change }) => change);
      const index = firstNetChange(changes, this.#unheard.head.state.graph.requests.has(userId));
      this.#netFrom.set(name, index === undefined ? undefined : start + index);
    }
    return this.#netFrom.get(name);
  }

  /** A place from before this backlog stands before all of its entries. */
  #indexOf(place: Place | undefined): number {
    return this.#indexes.get(place) ?? -1;
  }
}
