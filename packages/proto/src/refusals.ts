import { RefusalReason } from "./gen/snapchat/friending/server/friend_action_pb.ts";

/** Why the service declined a mutation, such as `too_many_adds_today`. */
export type RefusalName = Lowercase<keyof typeof RefusalReason>;

/** Each known refusal's number on the wire, by its name. */
export const REFUSALS: ReadonlyMap<RefusalName, RefusalReason> = new Map(
  Object.entries(RefusalReason).map(([name, code]) => [name.toLowerCase() as RefusalName, code]),
);

/** A refusal's name, or `undefined` for a number that we do not know. */
export function refusalName(reason: number): RefusalName | undefined {
  return [...REFUSALS].find(([, code]) => code === reason)?.[0];
}
