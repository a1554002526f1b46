// Imports the facade, makes a client, and prints the URL of each module that this loads.
import { register } from "node:module";

const hook = `import { writeSync } from "node:fs";
  export const load = (url, context, next) => (writeSync(1, url + "\\n"), next(url, context));`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

const { MemoryDataStore, SnapcapClient } = await import("@snapcap/native");
new SnapcapClient({ dataStore: new MemoryDataStore(), browser: { userAgent: "Sample/1.0" } });
