import { foldText, searchTerms } from "@snapcap/core/internal";
import { setStatus } from "./element.ts";

/** Makes the page's filter and its choice of order work on its rows. */
export function startFilter(): void {
  const field = document.querySelector<HTMLInputElement>("#filter");
  const order = document.querySelector<HTMLSelectElement>("#order");
  const rows = [...document.querySelectorAll<HTMLElement>("[data-filter]")];
  const filter = (): void => {
    const terms = searchTerms(field?.value ?? "");
    for (const row of rows) {
      const names = foldText(row.dataset.filter ?? "");
      row.hidden = !terms.every((term) => names.includes(term));
    }
    const shown = rows.filter(({ hidden }) => !hidden).length;
    setStatus(terms.length > 0 ? `${shown} of ${rows.length} shown` : "");
  };
  const sort = (): void => {
    const key = (row: HTMLElement): number => Number(row.dataset[order?.value ?? ""]);
    rows[0]?.parentElement?.append(...rows.toSorted((a, b) => key(b) - key(a)));
  };
  field?.addEventListener("input", filter);
  order?.addEventListener("change", sort);
  // On the way back to the page, the browser fills the fields in again and tells nobody.
  addEventListener("pageshow", () => {
    setTimeout(() => {
      if (field?.value) filter();
      if (order?.selectedIndex) sort();
    });
  });
}
