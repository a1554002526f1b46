import { isSnapcapError, isUuid, SnapcapError } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import type { FriendsSnapshot, IFriendsManager, SnapcapClient } from "@snapcap/native";
import { withClient } from "../account.ts";
import { snapcap } from "../advice.ts";
import { Exit, Stop } from "../failure.ts";
import { type Graph, syncedGraph } from "../friend-graph.ts";
import type { GlobalFlags, Handler } from "../grammar/invocation.ts";
import { interruption as signal } from "../interruption.ts";
import { matchUser, noSuchUser, parseUser } from "../match-user.ts";
import { withProgress } from "../output/progress.ts";
import { canAsk, confirmOrStop } from "../output/prompt.ts";
import { printResult } from "../output/result.ts";
import { everyoneIn, lookUp, nameOf, type Person, senderOf } from "../people.ts";
import { exitCodeFor, explain } from "../wording.ts";

type Action = "add" | "accept" | "reject" | "block" | "unblock";

const ACTIONS = {
  add: { find: findUser, method: "sendRequest", verb: "add" },
  accept: { find: findSender, method: "acceptRequest", verb: "accept the request of" },
  reject: { find: findSender, method: "rejectRequest", verb: "turn down the request of" },
  block: { find: findUser, method: "block", verb: "block" },
  unblock: { find: findUser, method: "unblock", verb: "unblock" },
} as const;

/** `snapcap friends add`, `accept`, `reject`, `block` or `unblock`. */
export function change(action: Action): Handler<{ yes?: boolean }> {
  return (flags, argument = "") =>
    withClient(flags, async (client) => {
      const { friends } = client;
      const user = parseUser(argument);
      const asks = action === "block" && !flags.yes;
      if (asks && !canAsk()) {
        throw new Stop(Exit.usage, "block asks first, and there is no terminal. Add --yes.");
      }
      let graph: Graph | undefined;
      const person = await withProgress("Finding the user", async () => {
        // An id alone is enough to add or block, and then costs no sync.
        if (isUuid(user) && (action === "add" || action === "block")) {
          return asks ? (await lookUp(client, [user]))(user) : { userId: user };
        }
        graph = await syncedGraph(friends);
        return ACTIONS[action].find(user, graph, client);
      });
      if (action === "unblock" && !matchUser(person.userId, await friends.blocked({ signal }))) {
        const record = { ...recordOf(action, person), outcome: "not_blocked" };
        return printResult(flags, record, `${nameOf(person)} is not blocked. Nothing was changed.`);
      }
      if (asks) await confirmOrStop(`Block ${nameOf(person)}? This also ends a friendship.`);
      await applyChange(flags, friends, action, person, graph);
    });
}

/** Makes one change, and prints what the service shows of it. `before` is the graph until now. */
export async function applyChange(
  flags: GlobalFlags,
  friends: IFriendsManager,
  action: Action,
  person: Person,
  before: Graph | undefined,
): Promise<void> {
  const { method, verb } = ACTIONS[action];
  const name = nameOf(person);
  const after = await withProgress("Telling the service", async () => {
    await friends[method](person.userId, { signal }).catch((error: unknown) => {
      if (!isSnapcapError(error, "refused")) throw error;
      // The SDK knows the user only by id, and one call both adds and accepts.
      const message = error.message
        .replace(/(?<=refused to )add(?= )/, verb)
        .replace(person.userId, () => name);
      throw new SnapcapError("refused", message, { reason: error.reason, cause: error });
    });
    // The SDK has checked these two itself. For the others, a reply that shows nothing costs a sync.
    if (action === "block" || action === "unblock") return undefined;
    return friends.snapshot({ signal }).catch((error: unknown) => {
      signal.throwIfAborted();
      const cause = `The service was asked to ${verb} ${name}, and the result could not be read.`;
      throw new Stop(exitCodeFor(error), `${cause} ${explain(error)}`);
    });
  });
  const standing = (snapshot?: FriendsSnapshot) => snapshot && standingIn(snapshot, person.userId);
  const [was, now] = [standing(before?.snapshot), standing(after)];
  const words = describeOutcome(action, was, now);
  if (!words) {
    const cause = `The service agreed to ${verb} ${name}, but your lists do not show it.`;
    throw new SnapcapError("refused", `${cause} Do it in the Snapchat app.`, {
      reason: "no_effect",
    });
  }
  await printResult(flags, { ...recordOf(action, person), outcome: now }, `${words} ${name}.`);
}

/** Which of the holder's lists someone is in. */
type Standing = "friends" | "request_sent" | "request_received" | "none";

function standingIn({ mutuals, sent, received }: FriendsSnapshot, id: string): Standing {
  if (mutuals.some(({ userId }) => userId === id)) return "friends";
  if (sent.some(({ toUserId }) => toUserId === id)) return "request_sent";
  return received.some(({ fromUserId }) => fromUserId === id) ? "request_received" : "none";
}

/** What happened, to stand before the person's name. `undefined` if nothing did. */
function describeOutcome(action: Action, was?: Standing, now?: Standing): string | undefined {
  if (action === "block") return "Blocked";
  if (action === "unblock") return "Unblocked";
  if (action === "reject") return now === "none" ? "Turned down the request of" : undefined;
  const hadAsked = was === "request_received";
  if (now === "friends") return hadAsked ? "Accepted the request of" : "You are friends with";
  if (now !== "request_sent") return undefined;
  if (was === "request_sent") return "Your request still waits for";
  return `${hadAsked ? "Their request was gone, so this sent" : "Sent"} a friend request to`;
}

function recordOf(action: Action, { userId, username, displayName }: Person): object {
  return { action, userId, username, displayName };
}

/** Looks in the holder's own lists first, since search may leave out blocked users and others. */
async function findUser(user: string, graph: Graph, client: SnapcapClient): Promise<Person> {
  const { friends, self } = client;
  if (self && matchUser(user, [self])) {
    throw new Stop(Exit.failure, `${quote(user)} is your own account. Give another user.`);
  }
  const person = matchUser(user, everyoneIn(graph));
  if (person || isUuid(user)) return person ?? { userId: user };

  const found = await friends.search(user, { signal });
  const match = matchUser(user, found);
  if (match) return match;
  throw noSuchUser(user, found);
}

/** Even an id is checked: accepting a request that is not there would send one of the holder's. */
function findSender(user: string, { snapshot }: Graph): Person {
  const sender = matchUser(user, snapshot.received.map(senderOf));
  if (sender) return sender;
  const message = `No request from ${quote(user)} is waiting. See ${snapcap("friends requests")}.`;
  throw new Stop(Exit.failure, message);
}
