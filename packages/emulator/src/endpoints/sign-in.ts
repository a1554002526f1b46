import { createHmac, randomBytes } from "node:crypto";
import { setCookie, signInCookies } from "../http/cookies.ts";
import { type Endpoint, HOSTS, type Reply, type Request, type State } from "../http/exchange.ts";
import { escapeHtml, page } from "../http/page.ts";
import type { Account } from "../state/account.ts";

const PATH = "/v2/login";
let proofKey: Buffer | undefined;

export const signInEndpoint: Endpoint = {
  name: "login",
  host: HOSTS.accounts,
  path: PATH,
  verbs: ["GET", "POST"],
  kind: "http",
  answer: signIn,
};

function signIn(request: Request, { world }: State): Reply {
  if (request.verb === "GET") return passwordForm("");

  const form = new URLSearchParams(request.body.toString());
  const username = form.get("username") ?? "";
  const account = world.byName.get(username) ?? world.byName.get(username.trim().toLowerCase());
  if (!account || !passedFirstStep(account, form))
    return passwordForm(username, "Wrong username or password.");

  const code = form.get("code")?.trim();
  if (account.spec.code !== undefined && code !== account.spec.code) {
    return codeForm(account, code === undefined ? undefined : "Wrong code.");
  }
  const cookies = signInCookies(world.sessions.start(account)).map(setCookie);
  const headers = { location: `https://${HOSTS.www}/web`, "set-cookie": cookies };
  return { status: 303, headers, body: "" };
}

function passedFirstStep(account: Account, form: URLSearchParams): boolean {
  const password = form.get("password");
  if (!password) return form.get("proof") === proofFor(account);
  return account.spec.password === undefined || account.spec.password === password;
}

/** Lets the code step show that the password was right, with no state and no password in the page. */
function proofFor(account: Account): string {
  proofKey ??= randomBytes(32);
  return createHmac("sha256", proofKey).update(account.id).digest("hex");
}

function passwordForm(username: string, problem?: string): Reply {
  const fields = `<p><label>Username <input name="username" type="text" autocomplete="username"
  autocapitalize="none" required value="${escapeHtml(username)}"></label></p>
<p><label>Password <input name="password" type="password" autocomplete="current-password"
  required></label></p>
<button type="submit">Sign in</button>`;
  return formPage("Sign in", fields, problem);
}

function codeForm(account: Account, problem?: string): Reply {
  const fields = `<input name="username" type="hidden" value="${escapeHtml(account.username)}">
<input name="proof" type="hidden" value="${proofFor(account)}">
<p><label>Code <input name="code" type="text" autocomplete="one-time-code" inputmode="numeric"
  required></label></p>
<button type="submit">Confirm</button>`;
  return formPage("Second step", fields, problem);
}

function formPage(title: string, fields: string, problem: string | undefined): Reply {
  const form = `<form method="post" action="${PATH}">\n${fields}\n</form>`;
  if (problem === undefined) return page(title, form);
  return { ...page(title, `<p role="alert">${escapeHtml(problem)}</p>\n${form}`), problem };
}
