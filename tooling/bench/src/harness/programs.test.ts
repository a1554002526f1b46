import { needsUnix } from "@snapcap/tooling/unix";
import { expect, test } from "vitest";
import { program } from "./programs.ts";

test("gives a program's own time, peak and output", async () => {
  const script = "Buffer.alloc(200e6, 1); console.error('1 2'); setTimeout(console.log, 100, 'x')";
  const [big, small] = [await program([process.execPath, "-e", script]), await program(["true"])];
  expect(big.stdout).toBe("x\n");
  expect(big.ms).toBeGreaterThan(100);
  expect(big.bytes).toBeGreaterThan(200e6);
  expect(small.bytes).toBeLessThan(30e6);
});

test("rejects when the program fails", async () => {
  needsUnix();
  await expect(program(["sh", "-c", "echo broken >&2; exit 3"])).rejects.toThrow("broken");
});
