import type { SignIn } from "@snapcap/auth";
import { SnapcapError } from "@snapcap/core";
import type { Sandbox, SandboxOptions } from "@snapcap/sandbox";

/** Opens the sign-in window if there are credentials, a person at a terminal, and the package. */
export const defaultSignIn: SignIn = async (context) => {
  if (!context.credentials || !process.stdin.isTTY) return undefined;
  const peer = await import("@snapcap/auth-browser").catch(ifMissing("@snapcap/auth-browser"));
  return peer?.browserSignIn()(context);
};

/** Loads `@snapcap/sandbox`, and makes a sandbox with it. */
export async function createSandbox(options: SandboxOptions): Promise<Sandbox> {
  const peer = await import("@snapcap/sandbox").catch(ifMissing("@snapcap/sandbox"));
  if (peer) return peer.Sandbox.create(options);
  throw new SnapcapError(
    "config",
    "sandbox() needs the package @snapcap/sandbox, which is not installed. Install it.",
  );
}

/** A package that is there but fails to load must not pass for one that is absent. */
function ifMissing(name: string): (cause: NodeJS.ErrnoException) => undefined {
  return (cause) => {
    if (cause.code?.endsWith("MODULE_NOT_FOUND") && cause.message.includes(`'${name}'`))
      return undefined;
    throw new SnapcapError("config", `${name} could not be loaded. Install it again.`, { cause });
  };
}
