/** What had been confirmed to the writers of a file when one of them was killed. */
export interface Confirmed {
  /** For each key, the number of its last `set` that resolved. */
  numbers: Map<string, number>;
  /** The counter after the last kill, plus the `update`s that resolved since. */
  counter: number;
}

/** How a reopened file falls short. Each writer's loop had at most one write under way. */
export function losses(confirmed: Confirmed, found: Map<string, string>): string[] {
  const faults = [...confirmed.numbers].flatMap(([key, last]) => {
    const text = found.get(key) ?? "";
    const number = Number(/^\S+ (\d+);/.exec(text)?.[1] ?? -1);
    if (number < last) return [`${key} holds write ${number}, but ${last} had resolved`];
    return text === written(key, number) ? [] : [`${key} is torn`];
  });
  const extra = Number(found.get("counter") ?? 0) - confirmed.counter;
  return extra === 0 || extra === 1 ? faults : [...faults, `the counter is off by ${extra}`];
}

/** What `writer.js` stores as a key's write of that number. */
function written(key: string, number: number): string {
  return `${key} ${number};`.repeat(1 + (number % 7) * 500);
}
