import { execFile, execFileSync } from "node:child_process";
import { chown, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { missing } from "./availability.ts";
import { type ServerConfig, startLocalServer } from "./local-server.ts";
import { findPostgres } from "./programs.ts";
import type { Service } from "./service.ts";

type Tls = { cert: string; key: string };

const INITDB = ["--username=snapcap", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"];

/** Starts a Postgres of our own. With a certificate and key in PEM, it also offers TLS. */
export async function startPostgres({ tls }: { tls?: Tls } = {}): Promise<Service> {
  const programs = findPostgres();
  if (!programs) throw new Error(missing("postgres"));
  const user = unprivilegedUser();
  const run = (folder: string, program: string, args: string[]): Promise<unknown> =>
    promisify(execFile)(join(programs, program), args, { ...user, cwd: folder });
  const addFile = async (folder: string, name: string, text: string): Promise<void> => {
    const path = join(folder, "data", name);
    await writeFile(path, text, { mode: 0o600 });
    if (user) await chown(path, user.uid, user.gid);
  };

  const server = await startLocalServer({
    name: "postgres",
    program: join(programs, "postgres"),
    user,
    // Postgres's own crash: the next start replays the log. SIGKILL would orphan its backends.
    crashSignal: "SIGQUIT",
    ready: /database system is ready to accept (read.only )?connections/,
    async prepare(folder) {
      if (user) await chown(folder, user.uid, user.gid);
      await run(folder, "initdb", [...INITDB, "data"]);
      if (!tls) return;
      await addFile(folder, "server.crt", tls.cert);
      await addFile(folder, "server.key", tls.key);
    },
    args: (folder, port) => [
      ...["-D", join(folder, "data"), "-h", "127.0.0.1", "-p", String(port)],
      ...["-c", "unix_socket_directories=", "-c", "dynamic_shared_memory_type=mmap"],
      ...(tls ? ["-c", "ssl=on"] : []),
    ],
    url: (port) => `postgres://snapcap@127.0.0.1:${port}/postgres`,
  });

  return {
    ...server,
    async failOver(meanwhile) {
      await server.kill();
      await addFile(server.folder, "standby.signal", "");
      await server.start();
      await meanwhile?.();
      await run(server.folder, "pg_ctl", ["promote", "--wait", "-D", "data"]);
    },
  };
}

/** Postgres refuses to run as root. */
function unprivilegedUser(): ServerConfig["user"] {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]).toString());
  return { uid: id("-u"), gid: id("-g") };
}
