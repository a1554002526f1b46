import {
  createStoredThrottle,
  type DataStore,
  type Logger,
  readThrottleRules,
  type ThrottleGate,
  type ThrottleRule,
} from "@snapcap/native";
import type { GlobalFlags } from "./grammar/invocation.ts";
import { note, warn } from "./output/streams.ts";
import { locateStore } from "./store/location.ts";
import { throttleStore } from "./store/throttle-file.ts";

/** A shorter wait for the throttle goes unnoticed, and so needs no reason. */
const MIN_REPORTED_WAIT_MS = 250;
const SLOW_ANSWER_MS = 4000;

const rulesByPath = new Map<string | undefined, Promise<ThrottleRule[]>>();

/** The rules of `--rules` or `SNAPCAP_RULES`, else the recommended. Read once: it may be a pipe. */
export function throttleRules(flags: GlobalFlags): Promise<ThrottleRule[]> {
  const path = flags.rules ?? (process.env.SNAPCAP_RULES || undefined);
  const rules = rulesByPath.get(path) ?? readThrottleRules(path);
  rulesByPath.set(path, rules);
  return rules;
}

/** A client's throttle, which is shared across runs, and its logger. Both explain long waits. */
export function pacing(
  flags: GlobalFlags,
  dataStore: DataStore,
): { throttle: ThrottleGate; logger: Logger } {
  const pending = slowServiceNotice(flags);
  let gate: Promise<ThrottleGate> | undefined;
  return {
    async throttle(url, options) {
      gate ??= storedGate(flags, dataStore);
      // A request that waits for the throttle is not waiting for the service.
      pending.count(-1);
      try {
        await (await gate)(url, options);
      } finally {
        pending.count(+1);
      }
    },
    logger(event) {
      if (event.kind.endsWith(".done")) pending.answered();
      pending.count(event.kind.endsWith(".open") ? +1 : -1);
    },
  };
}

/** Reports each rule's wait, and a failing store, only once: a watch meets them at every poll. */
async function storedGate(flags: GlobalFlags, dataStore: DataStore): Promise<ThrottleGate> {
  const told = new Set<ThrottleRule>();
  let hasWarned = false;
  return createStoredThrottle({
    rules: await throttleRules(flags),
    dataStore: throttleStore(locateStore(flags, process.env), dataStore),
    onWait({ rule, waitMs }) {
      if (waitMs < MIN_REPORTED_WAIT_MS || told.has(rule)) return;
      told.add(rule);
      const why = `it keeps requests to ${rule.match} ${rule.minIntervalMs / 1000} s apart`;
      note(`snapcap: waiting ${(waitMs / 1000).toFixed(1)} s for the throttle: ${why}.`);
    },
    onError(error) {
      if (!hasWarned) warn(error);
      hasWarned = true;
    },
  });
}

/** Counts the requests in flight, and prints one notice if they go unanswered for long. */
function slowServiceNotice({ timeout }: GlobalFlags): {
  count(step: number): void;
  answered(): void;
} {
  let inFlight = 0;
  let hasTold = false;
  let timer: NodeJS.Timeout | undefined;
  const tell = (): void => {
    hasTold = true;
    const limit = `Each try has ${timeout ?? 30} s, which --timeout changes.`;
    note(`snapcap: waiting for the service, which has not answered yet. ${limit}`);
  };
  return {
    count(step) {
      inFlight += step;
      clearTimeout(timer);
      if (inFlight > 0 && !hasTold) timer = setTimeout(tell, SLOW_ANSWER_MS).unref();
    },
    answered() {
      hasTold = false;
    },
  };
}
