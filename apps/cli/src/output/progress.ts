import type { Spinner } from "yocto-spinner";

/** Work that ends sooner shows nothing, since a flash only distracts. */
const PATIENCE_MS = 400;

/** Shows a spinner on a terminal's stderr while long work runs. `work` may change its text. */
export async function withProgress<T>(
  text: string,
  work: (update: (text: string) => void) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => {});
  const { default: createSpinner } = await import("yocto-spinner");
  const spinner: Spinner = createSpinner({ text, handleSignals: false });
  let latest = text;
  const timer = setInterval(() => {
    if (spinner.isSpinning) spinner.text = latest;
    else spinner.start(latest);
  }, PATIENCE_MS);
  try {
    return await work((next) => {
      latest = next;
    });
  } finally {
    clearInterval(timer);
    spinner.stop();
  }
}
