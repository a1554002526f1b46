// Scripts that run unchanged in the sandbox and in Chromium. Each is sent as its source text.

/** Globals that the scripts share. */
export function prelude() {
  self.thrown = (work) => {
    try {
      work();
      return "nothing";
    } catch (error) {
      return [error.name, error instanceof Error];
    }
  };
  self.settled = (request) =>
    new Promise((resolve) => {
      request.onsuccess = request.oncomplete = () => resolve(request.result ?? "done");
      request.onerror = request.onabort = (event) => resolve(event.target.error?.name ?? "aborted");
    });
  /** Sends one request, and resolves to its events and its final state. */
  self.trace = (method, url, body, prepare) =>
    new Promise((resolve) => {
      const [xhr, events] = [new XMLHttpRequest(), []];
      for (const type of [
        "loadstart",
        "progress",
        "abort",
        "error",
        "load",
        "timeout",
        "loadend",
      ]) {
        xhr.addEventListener(type, (e) => events.push(`${type} ${e.loaded}/${e.total}`));
        if (body)
          xhr.upload.addEventListener(type, (e) =>
            events.push(`upload.${type} ${e.loaded}/${e.total}`),
          );
      }
      xhr.onreadystatechange = function () {
        events.push(`state ${this.readyState} ${this.status}`);
      };
      xhr.onloadend = () =>
        setTimeout(() =>
          resolve({ events, state: xhr.readyState, status: xhr.status, response: xhr.response }),
        );
      xhr.open(method, url);
      const afterSend = prepare?.(xhr);
      xhr.send(body);
      if (typeof afterSend === "function") afterSend();
    });
}

export const scripts = {
  "storage turns keys and values into strings": () => {
    localStorage.setItem(1, { a: 1 });
    localStorage.setItem(null, undefined);
    localStorage.setItem("", "");
    localStorage.setItem("\0\ud800", "\udc00");
    const values = ["1", "null", "", "\0\ud800", "none"].map((key) => localStorage.getItem(key));
    return [values.map(escape), localStorage.length, localStorage.key(9), sessionStorage.length];
  },
  "storage items are properties": () => {
    sessionStorage.a = 1;
    sessionStorage.b = 2;
    delete sessionStorage.b;
    sessionStorage.setItem("__proto__", "p");
    sessionStorage.setItem("getItem", "g");
    const { a, b, length } = sessionStorage;
    const items = ["__proto__", "getItem"].map((key) => sessionStorage.getItem(key));
    return [
      a,
      typeof b,
      length,
      items,
      "a" in sessionStorage,
      Object.keys(sessionStorage).sort(),
      `${sessionStorage}`,
    ];
  },
  "storage refuses misuse": () => [
    thrown(() => localStorage.setItem("a")),
    thrown(() => new Storage()),
    thrown(() => Storage.prototype.getItem.call({}, "a")),
    localStorage instanceof Storage && localStorage instanceof Object,
  ],
  "storage has a quota": () => {
    localStorage.setItem("k", "x".repeat(5 * 1024 * 1024 - 1));
    const more = thrown(() => localStorage.setItem("l", ""));
    const longer = thrown(() => localStorage.setItem("k", "x".repeat(5 * 1024 * 1024)));
    const kept = [localStorage.length, localStorage.k.length];
    localStorage.clear();
    return [more, longer, kept, thrown(() => localStorage.setItem("l", ""))];
  },
  "IndexedDB has keys, indexes, cursors and rollback": async () => {
    const opening = indexedDB.open("sample", 2);
    opening.onupgradeneeded = () =>
      opening.result
        .createObjectStore("s", { keyPath: "id", autoIncrement: true })
        .createIndex("tag", "tag", { unique: true });
    const db = await settled(opening);
    const store = () => db.transaction("s", "readwrite").objectStore("s");
    const added = [];
    for (const tag of ["b", "a", "a"])
      added.push(await settled(store().add({ tag, bytes: Uint8Array.of(1), at: new Date(5) })));
    const undone = store();
    await settled(undone.clear());
    undone.transaction.abort();
    const { value } = await settled(store().index("tag").openCursor());
    const types = [
      value.bytes instanceof Uint8Array,
      value.at instanceof Date,
      value instanceof Object,
    ];
    return [
      added,
      value,
      types,
      await settled(store().count()),
      thrown(() => store().put({ f() {} })),
      await indexedDB.databases(),
    ];
  },
  "cookies are set, replaced, scoped and removed": () =>
    [
      "a=1",
      "b=x=y; path=/",
      "a=2",
      "c=3; path=/other",
      "d=4; domain=other.test",
      "e=5; HttpOnly",
      " f = 6 6 ; max-age=60",
      "__Host-g=7",
      "a=; max-age=0",
      "b=; expires=Thu, 01 Jan 1970 00:00:00 GMT",
    ].map((line) => {
      Reflect.set(document, "cookie", line);
      // Chromium moves a replaced cookie to the end; RFC 6265 and the sandbox leave it in place.
      return document.cookie.split("; ").sort();
    }),
  "HttpOnly cookies are sent, and never shown or replaced": async () => {
    const reply = await fetch("/?cookie=seen=1&cookie=hidden=2;HttpOnly");
    Reflect.set(document, "cookie", "hidden=3");
    const sent = async (init) => (await (await fetch("/echo", init)).json()).cookie ?? null;
    return [
      document.cookie,
      reply.headers.get("set-cookie"),
      await sent(),
      await sent({ credentials: "omit" }),
    ];
  },
  "XHR gets text": () => trace("get", "/?text=hello"),
  "XHR gets an empty reply": () => trace("GET", "/?status=404"),
  "XHR posts and gets bytes": async () => {
    const body = Uint8Array.of(9, 0, 255, 128, 9).subarray(1, 4);
    const result = await trace("POST", "/bytes", body, (xhr) =>
      Object.assign(xhr, { responseType: "arraybuffer" }),
    );
    return [
      result.events,
      result.response instanceof ArrayBuffer,
      [...new Uint8Array(result.response)],
    ];
  },
  "XHR is aborted": () => trace("GET", "/hang", null, (xhr) => () => xhr.abort()),
  "XHR is aborted during an upload": () =>
    trace("POST", "/hang", "abc", (xhr) => () => xhr.abort()),
  "XHR is aborted at its headers": () =>
    trace("GET", "/?text=a", null, (xhr) =>
      xhr.addEventListener("readystatechange", () => xhr.readyState === 2 && xhr.abort()),
    ),
  "XHR times out": () => trace("GET", "/hang", null, (xhr) => Object.assign(xhr, { timeout: 30 })),
  "XHR fails": () => trace("GET", "/cut"),
  "XHR types its bodies, and joins or drops headers": async () => {
    const bodies = [
      "é",
      new URLSearchParams({ a: "b c" }),
      new Blob([Uint8Array.of(65).buffer], { type: "a/b" }),
      new ArrayBuffer(1),
    ];
    const echoes = [];
    for (const body of bodies) {
      const { response } = await trace("PUT", "/echo", body, (xhr) => {
        xhr.responseType = "json";
        for (const name of ["X-Sample", "x-sample", "Cookie"]) xhr.setRequestHeader(name, "v");
      });
      echoes.push(response, response instanceof Object);
    }
    return echoes;
  },
  "XHR reads replies as asked": async () => {
    const read = async (url, prepare) => (await trace("GET", url, null, prepare)).response;
    const as = (responseType) => (xhr) => Object.assign(xhr, { responseType });
    const blob = await read("/?text=abc", as("blob"));
    const binary = await read("/latin1", (xhr) =>
      xhr.overrideMimeType("text/plain; charset=x-user-defined"),
    );
    return [
      await read("/latin1"),
      await read("/gzip"),
      await read("/?text={", as("json")),
      blob.type,
      await blob.text(),
      binary,
    ];
  },
  "XHR follows redirects": async () => {
    const results = [];
    for (const status of [301, 302, 303, 307, 308]) {
      let request;
      const { response } = await trace(
        "POST",
        `/redirect?status=${status}&to=/echo`,
        "abc",
        (xhr) => {
          request = xhr;
        },
      );
      results.push(
        response,
        new URL(request.responseURL).pathname,
        request.getResponseHeader("X-Twice"),
      );
    }
    return [results, (await trace("GET", "/loop")).events];
  },
  "XHR refuses misuse": () => {
    const xhr = new XMLHttpRequest();
    const unopened = [
      thrown(() => xhr.send()),
      thrown(() => xhr.setRequestHeader("a", "b")),
      xhr.getAllResponseHeaders(),
    ];
    const badOpen = [
      thrown(() => xhr.open("a b", "/")),
      thrown(() => xhr.open("TRACE", "/")),
      thrown(() => xhr.open("GET", "https://[")),
    ];
    xhr.open("GET", "/hang");
    xhr.responseType = "blob";
    const opened = [
      thrown(() => xhr.setRequestHeader("a", "b\r\nc: d")),
      thrown(() => xhr.responseText),
    ];
    xhr.send();
    const twice = thrown(() => xhr.send());
    xhr.abort();
    return [unopened, badOpen, opened, twice, xhr.readyState, xhr.DONE, XMLHttpRequest.OPENED];
  },
  "fetch sends, streams and clones": async () => {
    const request = new Request("/redirect?status=307&to=/bytes", {
      method: "POST",
      body: Uint8Array.of(0, 255),
    });
    const reply = await fetch(request.clone());
    const copy = reply.clone();
    const { value } = await reply.body.getReader().read();
    const buffer = await copy.arrayBuffer();
    const types = [
      value instanceof Uint8Array,
      buffer instanceof ArrayBuffer,
      copy instanceof Response,
      copy.headers instanceof Headers,
    ];
    const empty = await fetch("/?status=204");
    const manual = await fetch("/loop", { redirect: "manual" });
    return [
      types,
      [...new Uint8Array(buffer)],
      copy.redirected,
      new URL(copy.url).pathname,
      empty.status,
      manual.type,
      manual.status,
    ];
  },
  "fetch rejects": async () => {
    const controller = new AbortController();
    const attempts = [
      fetch("/hang", { signal: controller.signal }),
      fetch("/hang", { signal: AbortSignal.timeout(10) }),
      fetch("/", { signal: AbortSignal.abort() }),
      fetch("/cut"),
      fetch("/loop", { redirect: "error" }),
      fetch("/", { body: "a" }),
    ];
    controller.abort();
    return Promise.all(
      attempts.map((attempt) => attempt.catch((error) => [error.name, error instanceof Error])),
    );
  },
};
