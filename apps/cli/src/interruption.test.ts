import { expect, test } from "vitest";
import { collect } from "./interruption.ts";

test("a long list in memory leaves turns in which a signal can be heard", async () => {
  let hadTurn = false;
  setImmediate(() => {
    hadTurn = true;
  });
  function* rows() {
    for (let n = 0; n < 1000; n++) yield hadTurn;
  }
  expect((await collect(rows())).indexOf(true)).toBe(200);
});
