const assert = require("node:assert/strict");

(async () => {
  const names = process.argv.slice(2);
  for (const name of names) assert.deepEqual({ ...require(name) }, { ...(await import(name)) });
  console.log(names.length);
})();
