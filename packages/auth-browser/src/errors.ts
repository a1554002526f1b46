import { SnapcapError } from "@snapcap/core";

const OR_IMPORT = "or import a cookie file from your own browser instead.";

export function noBrowser(): SnapcapError {
  const message = `No Chrome, Edge or Chromium was found. Install one, set SNAPCAP_BROWSER to its program, ${OR_IMPORT}`;
  return new SnapcapError("config", message, { reason: "no_browser" });
}

export function noDisplay(cause?: unknown): SnapcapError {
  const message = `There is no display to show the sign-in window on. Run this on a desktop, ${OR_IMPORT}`;
  return new SnapcapError("config", message, { reason: "no_display", cause });
}

/** Playwright tells the causes apart only in the browser's log, which its message quotes. */
export function launchFailed(cause: unknown): SnapcapError {
  const log = String(cause);
  if (/Missing X server|without having a XServer|connect to Wayland/i.test(log)) {
    return noDisplay(cause);
  }
  // An install from git has this package's code and not its dependency.
  if (/Cannot find (package|module) 'playwright-core'/.test(log)) {
    const message = `The sign-in window needs Playwright. Run \`npm install playwright-core\` where snapcap is installed, ${OR_IMPORT}`;
    return new SnapcapError("config", message, { reason: "launch_failed", cause });
  }
  const message = /sandboxing failed|No usable sandbox/i.test(log)
    ? `The browser cannot start its own sandbox on this system. Allow it to, ${OR_IMPORT}`
    : `The browser did not start. Set SNAPCAP_BROWSER to a working Chrome, Edge or Chromium, ${OR_IMPORT}`;
  return new SnapcapError("config", message, { reason: "launch_failed", cause });
}

export function pageFailed(cause: unknown): SnapcapError {
  const message =
    "The browser could not load the sign-in page. Check the connection, then try again.";
  return new SnapcapError("network", message, { cause });
}

export function windowClosed(cause?: unknown): SnapcapError {
  const message =
    "The sign-in window was closed before sign-in had finished. Try again; it closes by itself.";
  return new SnapcapError("sign_in_required", message, { reason: "window_closed", cause });
}

export function timedOut(timeoutMs: number): SnapcapError {
  const message = `Sign-in did not finish within ${timeoutMs / 1000} s. Try again, or allow more time.`;
  return new SnapcapError("sign_in_required", message, { reason: "timed_out" });
}
