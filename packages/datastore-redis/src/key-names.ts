/** A key's name in Redis. The key's part holds no colon, so the last colon ends the prefix. */
export function nameOf(prefix: string, key: string): string {
  return `${prefix}:${/[%:]/.test(key) ? key.replaceAll("%", "%25").replaceAll(":", "%3A") : key}`;
}

/** The key that a name stands for, or `undefined` if it is under another prefix, such as `a:b`. */
export function keyOf(prefix: string, name: string): string | undefined {
  const encoded = name.slice(prefix.length + 1);
  const key = encoded.replace(/%25|%3A/g, (code) => (code === "%25" ? "%" : ":"));
  return nameOf(prefix, key) === name ? key : undefined;
}

/** A SCAN pattern for the names that start with this text, taken literally. */
export function startingWith(text: string): string {
  return `${text.replace(/[\\*?[\]]/g, "\\$&")}*`;
}
