// Scenes that need a process of their own: node child.js <scene> <store file>
import { setTimeout as sleep } from "node:timers/promises";
import { MemoryDataStore } from "@snapcap/datastore";
import { FileDataStore } from "@snapcap/datastore-file";
import { Sandbox } from "@snapcap/sandbox";

const [scene, path] = process.argv.slice(2);
const create = (options) =>
  Sandbox.create({
    url: "https://www.snapchat.com/web",
    userAgent: "Sample/1.0",
    dataStore: new FileDataStore(path),
    ...options,
  });
const withStore = (use) => `new Promise((resolve) => {
  const opening = indexedDB.open("db");
  opening.onupgradeneeded = () => opening.result.createObjectStore("s");
  opening.onsuccess = () => {
    const request = opening.result.transaction("s", "readwrite").objectStore("s").${use};
    request.transaction.oncomplete = () => resolve(request.result);
  };
})`;

const scenes = {
  // It neither flushes nor closes.
  async write() {
    const sandbox = await create();
    await sandbox.run(
      `localStorage.a = 1; sessionStorage.a = 2; document.cookie = "a=3"; ${withStore("put(4, 'a')")}`,
    );
  },

  async read() {
    const sandbox = await create();
    console.log(
      await sandbox.run(
        `${withStore("get('a')")}.then((a) => [localStorage.a, sessionStorage.a, document.cookie, a].join())`,
      ),
    );
  },

  async rejections() {
    const sandbox = await create({ onError: ({ code }) => console.log(`sandbox: ${code}`) });
    await sandbox.run(
      "var late = Promise.reject(1); (async () => { throw 2 })(); new Promise((r) => setTimeout(r, 5))",
    );
    await sandbox.run("late.catch(() => {})");
    // The realm's error, in a promise of the host's.
    Promise.reject(await sandbox.run("new Error('the host left this')"));
  },

  async listener() {
    process.on("unhandledRejection", (reason) => console.log(`host: ${reason.message}`));
    await scenes.rejections();
  },

  // It ends only if the dropped sandboxes' intervals are stopped, and their windows collected.
  async dropped() {
    const listeners = [];
    const rpc = { onSessionEnd: (listener) => listeners.push(listener) };
    const large = `setInterval(() => {}, 10); ${withStore("count()")} // ${"x".repeat(20_000)}`;
    async function useAndDrop() {
      const sandbox = await create({ rpc, dataStore: new MemoryDataStore() });
      await sandbox.run(large);
      await sandbox.run("localStorage.a = 1; new Image().decode(); new Response('a').text()");
      return new WeakRef(sandbox.window);
    }
    const windows = [];
    for (let made = 0; made < 5; made++) windows.push(await useAndDrop());

    const busy = (await create()).run(
      "new Promise((resolve) => setTimeout(resolve, 300, 'finished'))",
    );
    do {
      await sleep(20);
      globalThis.gc();
    } while (windows.some((window) => window.deref()));
    console.log(await busy, listeners.length);
  },
};
await scenes[scene]();
