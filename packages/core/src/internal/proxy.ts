import { unescape as percentDecode } from "node:querystring";
import { SnapcapError } from "../error.ts";

/** `httpProxy` is the proxy's URL, or empty if none is set. */
type ProxyOptions = { httpProxy: string; [option: string]: unknown };

/**
 * The options of undici's `EnvHttpProxyAgent` for URLs of one protocol. The variables are read as
 * curl reads them: a proxy's scheme is optional, and so is its password.
 */
export function proxyOptions(protocol: string, timeout: number): ProxyOptions {
  const { env } = process;
  const forHttps = protocol === "https:" && (env.https_proxy ?? env.HTTPS_PROXY);
  const text = (forHttps || (env.http_proxy ?? env.HTTP_PROXY))?.trim();
  const url = text ? parseProxy(text) : undefined;
  const token = url && basicAuthorization(url);
  return {
    // undici uses `httpProxy` for every protocol when `httpsProxy` is empty.
    httpProxy: url?.href ?? "",
    httpsProxy: "",
    ...(token && { token }),
    // Many proxies open tunnels to port 443 alone, so plain HTTP is handed to them as it is.
    proxyTunnel: false,
    connect: { timeout },
    requestTls: { timeout },
    proxyTls: { timeout },
  };
}

function parseProxy(text: string): URL {
  const url = URL.parse(text.includes("://") ? text : `http://${text}`);
  if (url && /^(https?|socks5?):$/.test(url.protocol)) return url;
  // The variable is not quoted: it may hold the proxy's password.
  const advice = "Write it as http://proxy.example:8080.";
  throw new SnapcapError("config", `HTTPS_PROXY or HTTP_PROXY is not a usable URL. ${advice}`);
}

/** The Basic header for a URL's name and password, if it has either. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString("base64")}`;
}

/** The error to show if undici's says that the proxy would not connect to `target`. */
export function proxyRefusal(cause: Error, target: string): SnapcapError | undefined {
  // undici gives the proxy's status in its message alone.
  const status = /^Proxy [\w ]+\((\d{3})\)/.exec(cause.message)?.[1];
  if (!status) return undefined;
  const wantsSignIn = status === "407";
  const advice = wantsSignIn
    ? "It wants a name and password: write HTTPS_PROXY or HTTP_PROXY as http://name:password@proxy.example:8080."
    : `Check HTTPS_PROXY, and that the proxy lets you reach ${target}.`;
  return new SnapcapError(
    "network",
    `The proxy refused the connection with HTTP ${status}, so ${target} was not asked. ${advice}`,
    { reason: wantsSignIn ? "proxy_sign_in" : "proxy_refused" },
  );
}
