import type { MessageInitShape } from "@bufbuild/protobuf";
import {
  type AddSource,
  addFriends,
  blockFriends,
  type FriendActionResponseSchema,
  fromPairId,
  ignoreFriends,
  type PairId,
  REFUSALS,
  type RefusalReason,
  removeFriends,
  unblockFriends,
} from "@snapcap/proto";
import type { Fault } from "../faults/fault.ts";
import type { Endpoint } from "../http/exchange.ts";
import { checkArgument } from "../http/grpc-web.ts";
import type { Outcome } from "../state/friendships.ts";
import { type Call, serveCall } from "./call.ts";
import { friendRecord } from "./roster.ts";

const ADD_PAGE = "dweb_add_friend";

type Target = { id?: PairId | undefined; source?: AddSource };
type Action = "add" | "pretendToRemove" | "block" | "unblock" | "ignore";

export const mutationEndpoints: Endpoint[] = [
  serveCall(addFriends, ({ page, targets }, call) => {
    checkArgument(page === ADD_PAGE, `page must be ${ADD_PAGE}.`);
    return mutate("add", targets, call);
  }),
  serveCall(removeFriends, ({ targets }, call) => mutate("pretendToRemove", targets, call)),
  serveCall(blockFriends, ({ targets }, call) => mutate("block", targets, call)),
  serveCall(unblockFriends, ({ targets }, call) => mutate("unblock", targets, call)),
  serveCall(ignoreFriends, ({ targets }, call) => mutate("ignore", targets, call)),
];

function mutate(
  action: Action,
  targets: Target[],
  { name, holder, world, behaviour, records, fault }: Call,
): MessageInitShape<typeof FriendActionResponseSchema> | undefined {
  const refusal = refusalOf(fault);
  checkArgument(
    targets.length > 0 && targets.every(({ id }) => id),
    "Name at least one user, each by id.",
  );
  const successes = [];
  const failures = [];
  for (const { id, source } of targets) {
    const other = world.byId.get(fromPairId(id) ?? "");
    if (refusal !== undefined || !other) {
      failures.push({ id, reason: refusal ?? REFUSALS.get("user_not_found") });
      continue;
    }
    const outcome: Outcome = behaviour.ignoreMutations
      ? "unchanged"
      : world.friendships[action](holder, other, source);
    if (typeof outcome === "object") {
      failures.push({ id, reason: REFUSALS.get(outcome.refused) });
    } else {
      records.applied.add(name, holder.username);
      successes.push(friendRecord(other, holder.roster.get(other)));
    }
  }
  return behaviour.emptyMutationReplies && failures.length === 0
    ? undefined
    : { successes, failures };
}

function refusalOf(fault: Fault | undefined): RefusalReason | undefined {
  if (fault?.type !== "refuse") return undefined;
  const { reason } = fault;
  return typeof reason === "number" ? (reason as RefusalReason) : REFUSALS.get(reason);
}
