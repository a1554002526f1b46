import { Window } from "happy-dom";
import { expect, onTestFinished, test } from "vitest";
import { open, url } from "../../test/open.ts";
import { serveSite } from "../../test/site.ts";

const add = (html) =>
  `document.body.insertAdjacentHTML("beforeend", \`${html}\`.replace("@", self.to))`;
const script = (setUp) =>
  `{ const s = document.createElement("script"); ${setUp}; document.body.append(s) }`;
const frame = `${add('<iframe srcdoc="a"></iframe>')}; document.querySelector("iframe").contentWindow`;

/** Each way asks for `to` (in markup, `@`), an address of the test's own server. */
const WAYS = {
  script: script("s.async = true; s.src = to"),
  module: script("s.type = 'module'; s.src = to"),
  style: add('<link rel="stylesheet" href="@">'),
  preload: add('<link rel="preload" as="fetch" href="@">'),
  "module preload": add('<link rel="modulepreload" href="@">'),
  image: "document.body.append(Object.assign(new Image(), { src: to }))",
  frame: add('<iframe src="@"></iframe>'),
  socket: "new WebSocket(to.replace('http', 'ws'))",
  beacon: "navigator.sendBeacon(to, 'a')",
  popup: "open(to)",
  link: `${add('<a target="_blank" href="@"></a>')}; document.querySelector("a").click()`,
  "a frame's socket": `new ((() => { ${frame.replace("; ", "; return ")} })().WebSocket)(to.replace('http', 'ws'))`,
  "a frame's fetch": `${frame}.fetch(to).catch(() => {})`,
  "a frame's beacon": `${frame}.navigator.sendBeacon(to)`,
  "a new window": "new Window({ url: to }).fetch(to).catch(() => {})",
};

test.each(Object.entries(WAYS))(
  "%s reaches the network from happy-dom, and not from a sandbox",
  async (_, way) => {
    const [sealed, control] = [await serveSite(), await serveSite()];
    const source = (site) =>
      `var to = "${site.url.replace("http", site === sealed ? "https" : "http")}/"; try { ${way} } catch {} 0`;
    const { sandbox } = await open({ emulator: sealed.url });
    await sandbox.run(source(sealed));

    const loading = {
      enableJavaScriptEvaluation: true,
      enableCSSFileLoading: true,
      enableImageFileLoading: true,
      enableIframePageLoading: true,
    };
    const bare = new Window({
      url: control.url,
      settings: {
        ...loading,
        suppressInsecureJavaScriptEnvironmentWarning: true,
        fetch: { disableSameOriginPolicy: true },
      },
    });
    onTestFinished(() => bare.happyDOM.close());
    bare.eval(source(control));
    await expect.poll(() => control.seen.length, { timeout: 30_000 }).toBeGreaterThan(0);
    await bare.happyDOM.waitUntilComplete();
    expect(sealed.connections).toBe(0);
  },
);

test("navigation and forms go nowhere, and an inline script does not run", async () => {
  const site = await serveSite();
  const { sandbox, errors } = await open({ emulator: site.url });
  await sandbox.run(`
    location.href = "/a"; location.assign("/b"); location.replace("/c"); location.reload();
    ${script("s.textContent = 'self.ran = true'")}
    ${add(`<form target="_blank" action="${site.url.replace("http", "https")}"></form>`)};
    document.forms[0].submit();
    fetch("/last")`);
  expect([await sandbox.run("location.href"), sandbox.window.ran, errors]).toEqual([
    url,
    undefined,
    [],
  ]);
  expect(site.seen.map(({ path }) => path)).toEqual(["/last"]);
  expect(site.connections).toBe(1);
});

test("refuses a synchronous request, and offers nothing of the host's", async () => {
  const { sandbox } = await open();
  await expect(sandbox.run("new XMLHttpRequest().open('GET', '/', false)")).rejects.toThrow(
    "synchronous",
  );
  const names = [
    "process",
    "require",
    "Buffer",
    "happyDOM",
    "Worker",
    "EventSource",
    "cookieStore",
  ];
  expect(await sandbox.run(`${JSON.stringify(names)}.filter((name) => self[name]).join()`)).toBe(
    "",
  );
});

test("no global of a sandbox is one of the host's", async () => {
  const { window } = (await open()).sandbox;
  const shared = Object.getOwnPropertyNames(globalThis).filter(
    (name) => Object(window[name]) === window[name] && window[name] === globalThis[name],
  );
  expect(shared).toEqual([]);
});
