import type { SnapcapClient } from "@snapcap/native";
import { warn } from "../output/streams.ts";
import type { Person } from "../people.ts";
import { explain } from "../wording.ts";

const TIMEOUT_MS = 2000;
/** After a failure, no look-up is tried for this long. */
const COOLDOWN_MS = 5 * 60_000;

/** Looks up whom the SDK cannot name, such as a stranger in a group. It delays no event for long. */
export function namesFor({ friends }: SnapcapClient): (user: Person) => Promise<Person> {
  let cooldownEnd = 0;
  return async (user) => {
    if (user.username || performance.now() < cooldownEnd) return user;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    try {
      const [found] = await friends.getUsers([user.userId], { signal });
      return found?.username
        ? { ...user, username: found.username, displayName: found.displayName }
        : user;
    } catch (error) {
      cooldownEnd = performance.now() + COOLDOWN_MS;
      const cause = signal.aborted ? "The service was too slow." : explain(error);
      warn(`Names could not be looked up, so some ids may stand alone. ${cause}`);
      return user;
    }
  };
}
