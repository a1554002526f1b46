export { FileDataStore } from "./file-store.ts";
