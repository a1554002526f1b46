/** The number of friends from a time on. */
export interface FriendCount {
  at: Date;
  count: number;
}

const STEPS: Record<string, number> = { "friend:added": 1, "friend:removed": -1 };

/**
 * The number of friends over time, oldest first, counted back from the number at `asOf`.
 * `changes` are newest first, and none since the oldest of them may be left out.
 */
export function countsFromChanges(
  friends: number,
  asOf: Date,
  changes: readonly { type: string; at: Date; after?: Date | undefined }[],
): FriendCount[] {
  const [newest, oldest] = [changes[0], changes.at(-1)];
  if (!newest || !oldest) return [];
  const counts = [{ at: newest.at > asOf ? newest.at : asOf, count: friends }];
  let count = friends;
  let lastTime: number | undefined;
  for (const { type, at } of changes) {
    const step = STEPS[type];
    if (!step) continue;
    // One sync's changes share a time, and so make one point.
    if (at.getTime() !== lastTime) counts.push({ at, count });
    lastTime = at.getTime();
    count -= step;
  }
  counts.push({ at: oldest.after ?? oldest.at, count });
  return counts.reverse();
}
