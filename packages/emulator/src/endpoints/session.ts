import * as z from "zod";
import {
  clearSessionCookies,
  presentedCookie,
  seedCookies,
  sessionCookie,
  setCookie,
} from "../http/cookies.ts";
import {
  type Endpoint,
  HOSTS,
  httpEndpoint,
  type Reply,
  type Request,
  rejection,
  type State,
} from "../http/exchange.ts";
import { page } from "../http/page.ts";
import type { Session } from "../state/sessions.ts";
import type { World } from "../state/world.ts";
import { admit, bearerOf, isAdmitted } from "./admission.ts";

export const CLIENT_ID = "web-calling-corp--prod";
const userQuery = z.object({
  operationName: z.literal("User"),
  query: z.string().regex(/^\s*query User\s*\{\s*user\s*\{/),
});

export const sessionEndpoints: Endpoint[] = [
  httpEndpoint("mint", ["POST", HOSTS.accounts, "/accounts/sso"], mint),
  httpEndpoint("seed", ["GET", HOSTS.www, "/web"], seed),
  httpEndpoint("whoami", ["POST", HOSTS.web, "/web-calling-api/graphql"], whoAmI),
  httpEndpoint("logout", ["POST", HOSTS.accounts, "/accounts/client_logout"], logOut),
];

function mint(request: Request, { world, behaviour }: State): Reply {
  if (request.query.get("client_id") !== CLIENT_ID)
    return rejection(400, `client_id must be ${CLIENT_ID}.`);
  const session = presentedSession(request, world);
  if (!session) {
    const headers = { location: `https://${HOSTS.accounts}/v2/login` };
    return { status: 303, headers, body: "", problem: "The session cookie is missing or dead." };
  }

  const bearer = world.sessions.mint(session);
  const headers: Reply["headers"] = {};
  if (behaviour.rotateCookies) {
    session.rotate();
    headers["set-cookie"] = setCookie(sessionCookie(session));
  }
  if (behaviour.ticketRedirect) {
    // No `scuid` header: the service is only known to send it when the bearer is in the body.
    const location = `https://${HOSTS.www}/web#ticket=${encodeURIComponent(bearer)}`;
    return { status: 303, headers: { ...headers, location }, body: "" };
  }
  if (request.headers.scuid === "1") headers.scuid = session.account.id;
  return {
    status: 200,
    headers: { ...headers, "content-type": "text/plain" },
    body: `${bearer}\n`,
  };
}

function seed(): Reply {
  const reply = page("Web app");
  return { ...reply, headers: { ...reply.headers, "set-cookie": seedCookies().map(setCookie) } };
}

function whoAmI(request: Request, { world }: State): Reply {
  const bearer = bearerOf(request);
  if (bearer && !world.sessions.ofBearer(bearer)) {
    return { ...page("Signed out"), problem: "The bearer's session has ended." };
  }
  const holder = admit(request, world, "application/json");
  if (!isAdmitted(holder)) return holder;
  if (!asksForUser(request.body)) return rejection(400, "The body must be the User query.");

  const { id, username, displayName } = holder;
  const body = JSON.stringify({ data: { user: { id, username, displayName } } });
  return { status: 200, headers: { "content-type": "application/json" }, body };
}

function logOut(request: Request, { world }: State): Reply {
  const session = presentedSession(request, world);
  if (session) world.sessions.end(session);
  return { status: 200, headers: { "set-cookie": clearSessionCookies() }, body: "" };
}

function presentedSession(request: Request, { sessions }: World): Session | undefined {
  const cookie = presentedCookie(request);
  const session = sessions.ofCookie(cookie);
  return session?.present(cookie) ? session : undefined;
}

function asksForUser(body: Buffer): boolean {
  try {
    return userQuery.safeParse(JSON.parse(body.toString())).success;
  } catch {
    return false;
  }
}
