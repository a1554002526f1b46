import {
  type Endpoint,
  HOSTS,
  httpEndpoint,
  type Reply,
  type Request,
  rejection,
  type State,
} from "../http/exchange.ts";
import { admit, isAdmitted, ORIGIN, offeredBearerOf } from "./admission.ts";
import { CLIENT_ID } from "./session.ts";

export const pushEndpoints: Endpoint[] = [
  httpEndpoint(
    "socket",
    ["GET", HOSTS.push, "/snapchat.gateway.Gateway/WebSocketConnect"],
    handshake,
  ),
  httpEndpoint("keepalive", ["POST", HOSTS.web, "/web-chat-session/refresh"], keepAlive),
];

/** Status 101 lets the server go on with the upgrade. */
function handshake(request: Request, { world: { sessions } }: State): Reply {
  const { upgrade, origin, "user-agent": userAgent } = request.headers;
  if (upgrade?.toLowerCase() !== "websocket") return rejection(426, "This is a WebSocket.");
  const bearer = offeredBearerOf(request);
  if (!bearer) return rejection(401, "Offer the subprotocols snap-ws-auth and the bearer.");
  if (!sessions.ofBearer(bearer) || !sessions.isFresh(bearer)) {
    return rejection(401, "The bearer has expired, or its session has ended.");
  }
  if (origin !== ORIGIN) return rejection(403, `origin must be ${ORIGIN}.`);
  if (!userAgent) return rejection(400, "user-agent is missing.");
  return { status: 101, headers: {}, body: "" };
}

function keepAlive(request: Request, { world }: State): Reply {
  const holder = admit(request, world);
  if (!isAdmitted(holder)) return holder;
  if (request.query.get("client_id") !== CLIENT_ID) {
    return rejection(400, `client_id must be ${CLIENT_ID}.`);
  }
  return { status: 200, headers: {}, body: "" };
}
