/** How each kind of secret starts. The emulator makes the first three. */
export const SECRET = {
  session: "sample-session-",
  bearer: "sample-bearer-",
  cookie: "sample-cookie-",
  password: "sample-password-",
  message: "sample-message-",
  key: "sample-store-key-",
} as const;

export const STORE_KEY: string = SECRET.key.padEnd(32, "0");

/** A text as itself, as hex, as a printed Buffer or byte list, and as base64 at each alignment. */
function disguises(text: string): string[] {
  const bytes = Buffer.from(text);
  const base64 = [0, 1, 2].map((skip) => bytes.subarray(skip, skip + 12).toString("base64"));
  const hex = bytes.toString("hex");
  return [text, hex, hex.replace(/..(?!$)/g, "$& "), bytes.join(","), bytes.join(", "), ...base64];
}

const ANY = new RegExp(
  Object.values(SECRET).flatMap(disguises).join("|").replaceAll("+", String.raw`\+`),
);

export function holdsSecret(line: string): boolean {
  return ANY.test(line);
}
