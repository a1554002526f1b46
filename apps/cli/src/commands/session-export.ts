import { createClient, OFFLINE_USER_AGENT, requireSession } from "../account.ts";
import type { GlobalFlags } from "../grammar/invocation.ts";
import { outputFile } from "../output/destination.ts";
import { writePrivateFile } from "../output/private-file.ts";
import { hint, print } from "../output/streams.ts";
import { withStore } from "../store/open.ts";

/** `snapcap session export` */
export function exportSession(flags: GlobalFlags & { output?: string }): Promise<void> {
  return withStore(flags, async (store, opened) => {
    await requireSession(opened);
    const file = await outputFile(flags);
    const session = await createClient(flags, store, OFFLINE_USER_AGENT).exportSession();
    await (file ? writePrivateFile(file, session) : print(session));
    hint(`Whoever has ${file ?? "this"} can use your account. Guard it like a password.`);
  });
}
