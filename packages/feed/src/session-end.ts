import type { Rpc } from "@snapcap/core";

interface Endable {
  end(reason?: unknown): void;
}

const targetsOf = new WeakMap<object, Set<WeakRef<Endable>>>();
const collected = new FinalizationRegistry<() => void>((forget) => forget());

/** Calls `target.end()` whenever the session ends. The session does not keep the target alive. */
export function endWithSession(rpc: Pick<Rpc, "onSessionEnd">, target: Endable): void {
  const targets = targetsOf.get(rpc) ?? listenTo(rpc);
  const reference = new WeakRef(target);
  targets.add(reference);
  collected.register(target, targets.delete.bind(targets, reference));
}

/** A session gets one listener, however many managers come and go. */
function listenTo(rpc: Pick<Rpc, "onSessionEnd">): Set<WeakRef<Endable>> {
  const targets = new Set<WeakRef<Endable>>();
  targetsOf.set(rpc, targets);
  rpc.onSessionEnd((reason) => {
    for (const target of [...targets]) target.deref()?.end(reason);
  });
  return targets;
}
