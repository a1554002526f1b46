import stringWidth from "string-width";
import type { Column } from "./column.ts";
import { styled } from "./style.ts";

type Heading = Pick<Column<never>, "title" | "shrinks" | "overflows">;

const GAP = "  ";
const MIN_WIDTH = 12;

/**
 * Aligns rows by the cells that they take on a terminal, and fits them to its width if it can. A
 * column with nothing in it is left out. Rows come and go in batches, so that Ctrl-C is heard.
 */
export async function* formatTable(
  columns: readonly Heading[],
  batches: AsyncIterable<string[][]> | Iterable<string[][]>,
  maxWidth: number,
): AsyncGenerator<string> {
  const held: string[][][] = [];
  const widest = columns.map(() => 0);
  for await (const rows of batches) {
    held.push(rows);
    for (const [n, width] of widest.entries()) {
      widest[n] = Math.max(width, ...rows.map((cells) => stringWidth(cells[n] ?? "")));
    }
  }
  if (held.length === 0) return;
  const used = columns
    .map(({ title = "", ...rest }, n) => ({
      ...rest,
      n,
      width: Math.max(widest[n] ?? 0, title.length),
    }))
    .filter(({ n }) => widest[n]);
  let excess = used.reduce((sum, { width }) => sum + width + GAP.length, -GAP.length) - maxWidth;
  for (const column of [
    ...used.filter((one) => one.overflows),
    ...used.filter((one) => one.shrinks),
  ]) {
    const cut = Math.max(0, Math.min(excess, column.width - MIN_WIDTH));
    excess -= cut;
    column.width -= cut;
  }
  const line = (cells: readonly (string | undefined)[]): string =>
    used
      .map(({ n, width, shrinks }) => fit(cells[n] ?? "", width, shrinks))
      .join(GAP)
      .trimEnd();
  yield `${styled("bold", line(columns.map(({ title }) => title)))}\n`;
  for (const rows of held) yield `${rows.map(line).join("\n")}\n`;
}

function fit(text: string, width: number, shrinks = false): string {
  const room = width - stringWidth(text);
  if (room >= 0 || !shrinks) return text + " ".repeat(Math.max(room, 0));
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (stringWidth(kept + segment) >= width) break;
    kept += segment;
  }
  return fit(`${kept}…`, width);
}
