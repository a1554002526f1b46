import { isSnapcapError, type ReceivedRequest } from "@snapcap/native";
import { withClient } from "../account.ts";
import { snapcap } from "../advice.ts";
import { Exit, Stop } from "../failure.ts";
import { syncedGraph } from "../friend-graph.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { readable } from "../output/cells.ts";
import { ignoringKeys } from "../output/ignore-keys.ts";
import { withProgress } from "../output/progress.ts";
import { askKey, canAsk } from "../output/prompt.ts";
import { note, warn } from "../output/streams.ts";
import { nameOf, senderOf } from "../people.ts";
import { applyChange } from "./friends-change.ts";

/** The first is what Enter chooses. */
const ANSWERS = ["skip", "accept", "reject", "block", "quit"] as const;

/** `snapcap friends review`. It syncs once, however many requests wait. */
export function review(flags: GlobalFlags): Promise<void> {
  return withClient(flags, async ({ friends }) => {
    if (!canAsk()) {
      const instead = `${snapcap("friends requests")} lists them`;
      throw new Stop(
        Exit.usage,
        `review asks about each request, and needs a terminal. ${instead}.`,
      );
    }
    const graph = await ignoringKeys(async () => {
      // Loaded now, so that the first question comes as soon as keys count.
      await import("@clack/prompts");
      return withProgress("Reading requests", () => syncedGraph(friends));
    });
    const requests = graph.snapshot.received;
    if (requests.length === 0) return note("No request waits for your answer.");

    note("A key counts only while a request is shown. After each answer, wait for the next.");
    let [answered, refused] = [0, 0];
    for (const [n, request] of requests.toSorted(oldestFirst).entries()) {
      const answer = await askKey(`${n + 1} of ${requests.length}: ${describe(request)}`, ANSWERS);
      if (answer === "quit") break;
      if (answer === "skip") continue;
      await ignoringKeys(async () => {
        try {
          await applyChange(flags, friends, answer, senderOf(request), graph);
          answered++;
        } catch (error) {
          // A refusal is about this one request. Any other error would fail the next one too.
          if (!isSnapcapError(error, "refused")) throw error;
          warn(error);
          refused++;
        }
      });
    }
    note(`Answered ${answered} of ${requests.length}.`);
    if (refused > 0) throw new Stop(Exit.failure);
  });
}

function oldestFirst(a: ReceivedRequest, b: ReceivedRequest): number {
  return Number(a.receivedAt ?? 0) - Number(b.receivedAt ?? 0);
}

function describe(request: ReceivedRequest): string {
  const facts = [request.receivedAt, request.sourceText].map(readable);
  return [nameOf(senderOf(request)), ...facts].filter(Boolean).join(", ");
}
