/** A process's view of a store. Once it has crashed, nothing of it reaches the store any more. */
export function crashing(store) {
  let writesLeft = Number.POSITIVE_INFINITY;
  const process = {
    crashed: false,
    /** Awaited between the decision to write and the write. */
    beforeWrite: async () => {},
    /** Lets that many writes through, and dies at the next. */
    crashAfter: (writes) => (writesLeft = writes),
  };
  const guard =
    (method, isWrite) =>
    async (...args) => {
      if (isWrite && writesLeft-- <= 0) process.crashed = true;
      if (process.crashed) throw new Error("crashed");
      if (isWrite) await process.beforeWrite();
      return store[method](...args);
    };
  process.store = {
    get: guard("get", false),
    set: guard("set", true),
    delete: guard("delete", true),
    update: guard("update", true),
  };
  return process;
}
