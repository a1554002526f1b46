import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A server on loopback that keeps each request in `got`. As a proxy, it refuses every tunnel. */
export async function receiver(answer = (response, _request?) => response.writeHead(204).end()) {
  const got = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    got.push({ method, url, headers, body: await text(request) });
    answer(response, got.at(-1));
  }).on("connect", (request, socket) => {
    got.push({ method: "CONNECT", url: request.url });
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  const host = `127.0.0.1:${server.address().port}`;
  return { got, host, url: `http://${host}/hook/s3cret?token=s3cret`, close };
}

function demand(holds, otherwise) {
  if (!holds) throw new Error(otherwise);
}

/** Each gives the text that a person would see. It throws where its service would refuse, or act on markup. */
const SERVICES = {
  // Discord's developer docs, "Execute Webhook" and "Allowed Mentions".
  discord({ url, headers, body }) {
    demand(headers["content-type"] === "application/json", "not JSON");
    const { content, allowed_mentions, flags } = JSON.parse(body);
    demand(content?.trim(), "Cannot send an empty message");
    demand(content.length <= 2000 && content.isWellFormed(), "Invalid Form Body");
    demand(/[?&]wait=true/.test(url), "a message that is not saved would give no error");
    demand(allowed_mentions?.parse?.length === 0 && flags === 4, "mentions or embeds are on");
    const live = content.replace(/\\[^\w\s]|\\_/g, "x");
    demand(!/[\\*_~`|<[@]|^(>|#|-|\d+\. )|:\/\/|:\w+:|\.gg\//.test(live), "markup takes effect");
    return content.replace(/\\(.)/g, "$1");
  },
  // Slack's docs, "Formatting text for app surfaces" and "Text object".
  slack({ headers, body }) {
    demand(headers["content-type"] === "application/json", "invalid_payload");
    const { text, mrkdwn, blocks } = JSON.parse(body);
    demand(text, "no_text");
    const [{ type, text: object }] = blocks;
    demand(type === "section" && object.text.length <= 3000, "invalid_blocks");
    demand(object.type === "plain_text" && mrkdwn === false, "markup takes effect");
    demand(object.text === text && !/[<>]|&(?!amp;|lt;|gt;)/.test(text), "a control character");
    return text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  },
  // ntfy's docs, "Publishing" and its "Limitations".
  ntfy({ headers, body }) {
    demand(Buffer.byteLength(body) <= 4096 && !body.includes("\ufffd"), "taken for an attachment");
    demand(/^text\/plain/.test(headers["content-type"]), "markup takes effect");
    return body;
  },
};

/** A receiver that keeps a service's documented rules. `shown` holds the notices that it took. */
export async function service(name) {
  const shown = [];
  const server = await receiver((response, request) => {
    try {
      shown.push(SERVICES[name](request));
      response.end("ok");
    } catch (error) {
      response.writeHead(400).end(error.message);
    }
  });
  return { ...server, shown };
}
