/** The least that a backend may be, over a fuller one. */
export function threeMethods(store) {
  return {
    get: (key) => store.get(key),
    set: (key, value) => store.set(key, value),
    delete: (key) => store.delete(key),
  };
}
