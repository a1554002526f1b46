import { type ObjectExpression, parseExpressionAt } from "acorn";
import { simple } from "acorn-walk";
import { namesSignIn } from "../net/refused.ts";

const FOUND = "__snapcapFound";
const SHAPES = [
  ["methodName", "service", "requestType", "responseType"],
  ["encode", "decode", "fromPartial"],
];

/** Whether a module's source may define gRPC methods, other than for sign-in alone. */
export function mayDefineMethods(source: string): boolean {
  if (!source.includes("methodName") || !source.includes("requestType")) return false;
  const services = Array.from(
    source.matchAll(/serviceName["']?\s*:\s*["'`]([\w.]+)/g),
    ([, name]) => `${name}`,
  );
  return services.length === 0 || !services.every(namesSignIn);
}

/** Whether a module's source may define ts-proto codecs. */
export function mayDefineCodecs(source: string): boolean {
  return source.includes("fromPartial");
}

/**
 * Rewrites a module so that each method and codec passes through a function as it is made: most are
 * private to their module. The result is the source of `(found) => module`.
 */
export function instrument(source: string): string {
  // A module written as a method, `7(e, t, n) {…}`, is no expression without an object around it.
  const isMethod = !/^(function\b|\(|[\w$]+\s*=>)/.test(source);
  const code = isMethod ? `Object.values({${source}})[0]` : source;

  const insertions: [at: number, text: string][] = [];
  simple(parseExpressionAt(code, 0, { ecmaVersion: "latest" }), {
    ObjectExpression(node) {
      if (hasShape(node)) insertions.push([node.start, ` ${FOUND}(`], [node.end, ")"]);
    },
  });
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(
    ([at, text], nth) => code.slice(insertions[nth - 1]?.[0] ?? 0, at) + text,
  );
  return `(${FOUND}) => (${pieces.join("")}${code.slice(insertions.at(-1)?.[0] ?? 0)})`;
}

function hasShape({ properties }: ObjectExpression): boolean {
  const names = properties.map((property) => {
    if (property.type !== "Property") return undefined;
    return property.key.type === "Identifier" ? property.key.name : Object(property.key).value;
  });
  return SHAPES.some((shape) => shape.every((name) => names.includes(name)));
}
