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
    const mayEnd = weight >= size && groupOf(item) !== groupOf(page.at(-1) ?? item);
    if (mayEnd || weight >= size * 1.2) {
      [page, weight] = [[], 0];
      pages.push(page);
    }
    page.push(item);
    weight += weightOf(item);
  }
  return pages;
}

/** The file's name of a part's page, which counts from 0. */
export function pageName(part: string, page = 0): string {
  return `${part}${page > 0 ? `-${page + 1}` : ""}.html`;
}

/** Makes the links to the pages around page `n` of `count`, under a label. */
export function pager(n: number, count: number, href: (n: number) => string) {
  const link = (to: number, words: string): string =>
    to === n || to < 0 || to >= count ? `<a>${words}</a>` : `<a href="${href(to)}">${words}</a>`;
  const links = `${link(0, "First")}${link(n - 1, "Previous")}<b>${n + 1} of ${count}</b>${link(n + 1, "Next")}${link(count - 1, "Last")}`;
  return (label: string): string =>
    count > 1 ? `<nav class="pager" aria-label="${label}">${links}</nav>\n` : "";
}
