import { cpSync, mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { filesMatching, ROOT } from "@snapcap/checks/repository";
import { run } from "./run.ts";

const parent = realpathSync(mkdtempSync(join(tmpdir(), "snapcap-release-")));
process.once("beforeExit", () => rm(parent, { recursive: true, force: true, maxRetries: 3 }));

/** An empty folder outside the checkout, which is deleted when this process ends. */
export const scratchFolder = (): string => mkdtempSync(join(parent, "folder-"));

/** A new repository with the work tree as its one commit, so that uncommitted work is checked. */
export async function scratchRepository(): Promise<string> {
  // It has a parent of its own, so that a command run in it may write to `../my-app`.
  const cwd = join(scratchFolder(), "snapcap");
  for (const path of filesMatching(/./)) cpSync(join(ROOT, path), join(cwd, path));
  const author = ["-c", "user.name=check", "-c", "user.email=check@localhost"];
  await run("git", ["init", "--initial-branch=main"], { cwd });
  await run("git", ["add", "--all"], { cwd });
  await run("git", [...author, "commit", "--quiet", "--no-gpg-sign", "--message=Check"], { cwd });
  return cwd;
}
