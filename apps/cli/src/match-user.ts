import { isUuid } from "@snapcap/core";
import { quote } from "@snapcap/core/internal";
import { Exit, Stop } from "./failure.ts";
import { hasUsername, keyOf, type Named } from "./lists/people.ts";
import { listOf, nameOf } from "./people.ts";

/** A `<user>` argument without the space and @ that come along when it is copied. */
export function parseUser(text: string): string {
  const user = text.trim().replace(/^@/, "");
  if (user === "") throw new Stop(Exit.usage, "The user is empty. Give an id or a username.");
  return isUuid(user) ? user.toLowerCase() : user;
}

/** The one person with that id or exactly that username, in either case. Two are an error. */
export function matchUser<T extends Named>(user: string, people: readonly T[]): T | undefined {
  const fits = (one: T): boolean => (isUuid(user) ? one.userId === user : hasUsername(one, user));
  return onlyUser(user, people.filter(fits));
}

/** The person whom all the records are of, if there is any. Two people are an error. */
export function onlyUser<T extends Named>(typed: string, matches: readonly T[]): T | undefined {
  const [first, ...others] = distinct(matches);
  if (others.length === 0) return first;
  const advice = `Give the ${first?.userId ? "id" : "username"} of one.`;
  throw new Stop(Exit.failure, `${quote(typed)} is ambiguous: ${shown(matches)}. ${advice}`);
}

/** The error for a name that nobody has, with the near matches that were not taken for it. */
export function noSuchUser(user: string, near: readonly Named[]): Stop {
  const next =
    near.length > 0 ? `It matches ${shown(near)}. Give an exact username.` : "Check its spelling.";
  return new Stop(Exit.failure, `Nobody was found with the username ${quote(user)}. ${next}`);
}

function distinct<T extends Named>(people: readonly T[]): T[] {
  return [...new Map(people.map((person) => [keyOf(person), person])).values()];
}

function shown(people: readonly Named[]): string {
  return listOf(distinct(people).map((one) => `${nameOf(one)} ${one.userId ?? ""}`.trim()));
}
