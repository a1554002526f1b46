import { execFile, execFileSync } from "node:child_process";
import { chown } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { missing } from "./availability.ts";
import { type Recipe, startLocalServer } from "./local-server.ts";
import { findPostgres } from "./programs.ts";
import { givenService, type Service } from "./service.ts";

const INITDB = ["--username=snapcap", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"];

/** Starts a Postgres of our own, unless SNAPCAP_TEST_POSTGRES_URL gives one. */
export async function startPostgres(): Promise<Service> {
  const given = givenService("postgres");
  if (given) return given;
  const programs = findPostgres();
  if (!programs) throw new Error(missing("postgres"));
  const user = unprivilegedUser();

  return startLocalServer({
    name: "postgres",
    program: join(programs, "postgres"),
    user,
    // Postgres's own crash: the next start replays the log. SIGKILL would orphan its backends.
    crashSignal: "SIGQUIT",
    ready: /database system is ready to accept connections/,
    async prepare(folder) {
      if (user) await chown(folder, user.uid, user.gid);
      const options = { ...user, cwd: folder };
      await promisify(execFile)(join(programs, "initdb"), [...INITDB, "data"], options);
    },
    args: (folder, port) => [
      ...["-D", join(folder, "data"), "-h", "127.0.0.1", "-p", String(port)],
      ...["-c", "unix_socket_directories=", "-c", "dynamic_shared_memory_type=mmap"],
    ],
    url: (port) => `postgres://snapcap@127.0.0.1:${port}/postgres`,
  });
}

/** Postgres refuses to run as root. */
function unprivilegedUser(): Recipe["user"] {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]).toString());
  return { uid: id("-u"), gid: id("-g") };
}
