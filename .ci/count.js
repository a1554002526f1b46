// Prints CI's last line from vitest's JSON report and the names of the steps that broke.
import { existsSync, readFileSync } from "node:fs";

const [report, ...broken] = process.argv.slice(2);
const { numTotalTests = 0, numPassedTests = 0 } = existsSync(report)
  ? JSON.parse(readFileSync(report, "utf8"))
  : {};

const notPassed = numTotalTests - numPassedTests;
const failed = notPassed + broken.filter((step) => step !== "tests" || notPassed === 0).length;
if (broken.length > 0) console.log(`Steps that broke: ${broken.join(", ")}`);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 || numPassedTests === 0 ? 1 : 0;
