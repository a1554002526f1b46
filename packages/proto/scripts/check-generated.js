// Fails when src/gen is not what the .proto files compile to. It generates into a temporary folder.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const buf = createRequire(import.meta.url).resolve("@bufbuild/buf/bin/buf");
const list = (root) => readdirSync(join(root, "src/gen"), { recursive: true });
const read = (root, name) => {
  const path = join(root, "src/gen", name);
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
};

const fresh = mkdtempSync(join(tmpdir(), "snapcap-proto-"));
try {
  execFileSync(process.execPath, [buf, "generate", "--output", fresh], { stdio: "inherit" });
  const stale = [...new Set([...list("."), ...list(fresh)])].filter(
    (name) => name.endsWith(".ts") && read(".", name) !== read(fresh, name),
  );
  if (stale.length > 0) {
    console.error(`Stale in src/gen: ${stale.join(", ")}`);
    console.error("Run `pnpm --filter @snapcap/proto generate` and commit the result.");
    process.exitCode = 1;
  }
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
