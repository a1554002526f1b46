import { element } from "./element.ts";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Offers as a file what this browser turns out not to play, and opens photos in a viewer. */
export function watchMedia(): void {
  const offerIfUnplayable = ({ type, target }: Event): void => {
    if (!(target instanceof Element) || target.matches(".overlay")) return;
    // A video whose picture cannot be decoded may still load, as sound alone.
    if (type === "error" || (target instanceof HTMLVideoElement && target.videoWidth === 0)) {
      target.closest("figure")?.classList.add("offered");
    }
  };
  document.addEventListener("error", offerIfUnplayable, true);
  document.addEventListener("loadedmetadata", offerIfUnplayable, true);
  document.addEventListener("click", (event) => {
    const figure =
      event.target instanceof Element && event.target.closest("main a.shot")?.parentElement;
    if (!figure || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    view(figure);
  });
}

/** Loads a video's first frame, and a voice note's length, once it comes near the screen. */
export function previewVideos(): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) target.setAttribute("preload", "metadata");
      }
    },
    { rootMargin: "100%" },
  );
  for (const player of document.querySelectorAll("video, audio")) observer.observe(player);
}

/** Shows a photo whole, with its captions, and steps through the page's photos and videos. */
function view(first: Element): void {
  const figures = [...document.querySelectorAll("main figure:not(.offered):has(.shot)")];
  let index = figures.indexOf(first);
  const stage = element("section", {});
  const step = (by: number): void => {
    index = Math.min(Math.max(index + by, 0), figures.length - 1);
    stage.replaceChildren(figures[index]?.cloneNode(true) ?? "");
    stage.querySelector("video")?.setAttribute("preload", "metadata");
  };
  const buttons = [
    element("button", { onclick: () => step(-1) }, "Previous"),
    element("button", { onclick: () => dialog.close(), autofocus: true }, "Close"),
    element("button", { onclick: () => step(1) }, "Next"),
  ];
  const dialog = element("dialog", { ariaLabel: "Viewer" }, stage, element("div", {}, ...buttons));
  dialog.addEventListener("keydown", ({ key, target }) => {
    if (STEPS[key] && !(target instanceof HTMLVideoElement)) step(STEPS[key]);
  });
  dialog.addEventListener("close", () => {
    dialog.remove();
    figures[index]?.querySelector<HTMLElement>("a.shot, video")?.focus();
  });
  step(0);
  document.body.appendChild(dialog).showModal();
}
