import { MONTHS, monthId } from "../dates.ts";
import { pageName } from "./paging.ts";

const SHADES = 4;

/** Makes each page's jump to any month of the part `name`. A busier month has a stronger colour. */
export function calendar<Item>(
  name: string,
  pages: readonly Item[][],
  dateOf: (item: Item) => Date | undefined,
): (page: number) => string {
  const months = new Map<number, { id: string; first: number; last: number; count: number }>();
  for (const [page, items] of pages.entries()) {
    for (const date of items.map(dateOf).filter((date) => date !== undefined)) {
      const key = date.getFullYear() * 12 + date.getMonth();
      const month = months.get(key) ?? { id: monthId(date), first: page, last: page, count: 0 };
      month.last = page;
      month.count++;
      months.set(key, month);
    }
  }
  const most = [...months.values()].reduce((found, { count }) => Math.max(found, count), 0);
  const years = new Set([...months.keys()].map((key) => Math.floor(key / 12)));
  return (page) => {
    const rows = [...years].map((year) => {
      const cells = MONTHS.map((word, n) => {
        const month = months.get(year * 12 + n);
        if (!month) return `<span>${word}</span>`;
        const { id, first, last, count } = month;
        const isHere = first <= page && page <= last && pages.length > 1;
        const shade = Math.ceil(Math.sqrt(count / most) * SHADES);
        return `<a href="${pageName(name, first)}#${id}" class="shade${shade}" aria-label="${word} ${year}" aria-current="${isHere}">${word}</a>`;
      });
      return `<p><b>${year}</b>${cells.join("")}</p>\n`;
    });
    if (rows.length === 0) return "";
    return `<button popovertarget="months">Jump to a month</button>
<nav id="months" popover aria-label="Months">\n${rows.join("")}</nav>\n`;
  };
}
