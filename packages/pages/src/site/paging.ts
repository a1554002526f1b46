/**
 * Cuts items into pages of about `size`, where the group changes if that comes soon enough. Items
 * that are added at the end move no earlier one to another page. No items make one empty page.
 */
export function cutPages<Item>(
  items: readonly Item[],
  size: number,
  groupOf: (item: Item) => unknown = (item) => item,
  weightOf: (item: Item) => number = () => 1,
): Item[][] {
  let page: Item[] = [];
  let weight = 0;
  const pages = [page];
  for (const item of items) {
    if (
      weight >= size * 1.2 ||
      (weight >= size && groupOf(item) !== groupOf(page.at(-1) ?? item))
    ) {
      page = [];
      weight = 0;
      pages.push(page);
    }
    page.push(item);
    weight += weightOf(item);
  }
  return pages;
}

/** Links to the pages around page `n` of `count`, which counts from 0. */
export function pager(
  n: number,
  count: number,
  href: (n: number) => string,
  label: string,
): string {
  if (count < 2) return "";
  const link = (to: number, words: string): string =>
    to === n || to < 0 || to >= count
      ? `<span>${words}</span>`
      : `<a href="${href(to)}">${words}</a>`;
  const before = link(0, "First") + link(n - 1, "Previous");
  const after = link(n + 1, "Next") + link(count - 1, "Last");
  return `<nav class="pager" aria-label="${label}">${before}<b>${n + 1} of ${count}</b>${after}</nav>\n`;
}
