// The site's one script. Only the search and the filter need it; the rest is comfort.
import { startFilter } from "./filter.ts";
import { previewVideos, watchMedia } from "./media.ts";
import { search } from "./search.ts";

watchMedia();
addEventListener("DOMContentLoaded", () => {
  previewVideos();
  startFilter();
  const months = document.querySelector<HTMLElement>("#months");
  months?.addEventListener("click", () => months.togglePopover(false));
  const results = document.querySelector<HTMLElement>("#results");
  if (results) void search(results);
});
