import { Actor } from "./actor.ts";
import type { AccountSpec } from "./options.ts";
import { World } from "./state/world.ts";

const ACCOUNTS: AccountSpec[] = [
  {
    username: "sample_a",
    displayName: "Sample A",
    friends: ["sample_b", "sample_c", "sample_d"],
    sent: ["sample_f"],
  },
  { username: "sample_b", displayName: "Sample B", friends: ["sample_c"] },
  { username: "sample_c", displayName: "Sample C" },
  { username: "sample_d", displayName: "Sample D", legacyUsername: "sample_d_old" },
  { username: "sample_e", displayName: "Sample E", sent: ["sample_a"] },
  { username: "sample_f", displayName: "Sample F" },
  { username: "sample_g", displayName: "Sample G" },
];

/** The default accounts. `sample_a` has one of everything, and `sample_g` knows nobody. */
export function sampleWorld(): World {
  return new World(ACCOUNTS, (world) => {
    const as = (username: string): Actor => new Actor(() => world, username);
    as("sample_b").say("sample_a", "A sample message.");
    as("sample_a").say("sample_b", "A sample reply.");
    as("sample_c").send("sample_a", { encrypted: true });
    const group = as("sample_a").createGroup(["sample_b", "sample_c"], { title: "Sample group" });
    as("sample_c").say(group, "A sample message to the group.");
  });
}
