/** A pathological input: a head, one unit again and again, and a tail. `№` in a unit counts up. */
export type Giant = [head: string, unit: string, tail?: string];

/** A giant for each of the units. */
export function giantsOf(head: string, units: string[], tail = ""): Giant[] {
  return units.map((unit) => [head, unit, tail]);
}

/** What makes a regular expression backtrack, or a split make millions of pieces. */
export const TEXT_GIANTS: Giant[] = [
  ...giantsOf("", [" ", "\n", "a", "a\n", '"', "\\", "[", "{", ",", ";", "/", "\0", "1"], "x"),
  ["{", " ", "x"],
  ["{", ", ", "x"],
  ['{"a":1,', " ", "}x"],
  ['{"a":1,}', " ", "x"],
  ["[{}", "/**/", "]"],
  ["[{}", "//\n", "]"],
];

/** What makes a JSON reader build millions of values, for each place where it expects a list. */
export function listGiants(head: string, tail: string): Giant[] {
  return [
    ...giantsOf(head, ["0,", "1.5,", "{},", "[],", '"",', '"№",'], `0${tail}`),
    [`${head}{`, '"№":0,', `"":0}${tail}`],
    [head, '{"":'],
    [head, "["],
    [`${head}"`, "\\n", `"${tail}`],
  ];
}

/** The giant's bytes, as near to `size` as its unit allows. */
export function build([head, unit, tail = ""]: Giant, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  const end = size - tail.length;
  let at = bytes.write(head, "latin1");
  if (unit.includes("№")) {
    for (let count = 0; ; count++) {
      const piece = unit.replaceAll("№", count.toString(36));
      if (at + piece.length > end) break;
      at += bytes.write(piece, at, "latin1");
    }
  } else {
    const filled = end - ((end - at) % unit.length);
    bytes.fill(unit, at, filled, "latin1");
    at = filled;
  }
  return bytes.subarray(0, at + bytes.write(tail, at, "latin1"));
}
