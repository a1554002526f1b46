// What `@snapcap/native` is built from. It is not for programs, and may change.
export { IndexedStore, listable } from "./indexed-store.ts";
