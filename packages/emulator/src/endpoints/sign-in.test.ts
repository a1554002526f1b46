import { expect, it } from "vitest";
import { mint, send, start } from "../../test/wire-client.ts";

const LOGIN = "https://accounts.snapchat.com/v2/login";
const accounts = [
  { username: "sample_a", password: "sample password" },
  { username: "sample_b", password: "sample password", code: "123456" },
  { username: "sample_c" },
];
const submit = (service, fields) =>
  send(service, LOGIN, { body: `${new URLSearchParams(fields)}` });

async function signedInAs(service, reply) {
  expect(reply).toMatchObject({
    status: 303,
    headers: { location: "https://www.snapchat.com/web" },
  });
  const cookie = reply.headers["set-cookie"].map((line) => line.split(";")[0]).join("; ");
  return service.as((await mint(service, cookie)).headers.scuid).username;
}

it("shows a plain form that says whose it is and loads nothing", async () => {
  const { text } = await send(await start(), LOGIN, { method: "GET" });
  expect(text).toContain("snapcap emulator, not Snapchat");
  expect(text).toMatch(/autocomplete="username".*autocomplete="current-password"/s);
  expect(text).not.toMatch(/\/\/|<script|src=/);
});

it("starts a session for the right password, in cookies that a browser accepts", async () => {
  const service = await start({ accounts });
  const reply = await submit(service, { username: " Sample_A ", password: "sample password" });
  expect(await signedInAs(service, reply)).toBe("sample_a");
  expect(reply.headers["set-cookie"]).toEqual(
    Array(3).fill(
      expect.stringMatching(/^__Host-\S+; Path=\/; Max-Age=\d+; Secure; HttpOnly; SameSite=Lax$/),
    ),
  );
});

it("takes any password for an account with none", async () => {
  const service = await start({ accounts });
  expect(
    await signedInAs(service, await submit(service, { username: "sample_c", password: "x" })),
  ).toBe("sample_c");
});

it.each([
  { username: "sample_a", password: "wrong" },
  { username: "sample_c", password: "" },
  { username: "nobody", password: "sample password" },
  { username: "sample_b", code: "123456", proof: "wrong" },
])("sets no cookie for %j", async (fields) => {
  const { text, headers } = await submit(await start({ accounts }), fields);
  expect(text).toContain("Wrong username or password.");
  expect(headers["set-cookie"]).toBeUndefined();
});

it("asks for the code, and again after a wrong one", async () => {
  const service = await start({ accounts });
  const step = await submit(service, { username: "sample_b", password: "sample password" });
  expect(step.text).toContain('autocomplete="one-time-code"');
  expect(step.text).not.toContain("sample password");
  const hidden = { username: "sample_b", proof: /name="proof".*value="(\w+)"/.exec(step.text)[1] };
  const wrong = await submit(service, { ...hidden, code: "000000" });
  expect(wrong.text).toContain("Wrong code.");
  expect([step.headers["set-cookie"], wrong.headers["set-cookie"]]).toEqual([undefined, undefined]);
  expect(await signedInAs(service, await submit(service, { ...hidden, code: "123456" }))).toBe(
    "sample_b",
  );
});

it("keeps a username as text on both steps", async () => {
  const username = '"><b>';
  const service = await start({ accounts: [{ username, password: "right", code: "1" }] });
  for (const password of ["wrong", "right"]) {
    const { text } = await submit(service, { username, password });
    expect(text).toContain('value="&#34;&#62;&#60;b&#62;"');
  }
});
