import { parseRules, violations } from "./import-rules.ts";
import { filesMatching, read, reportCheck } from "./repository.ts";

const rules = parseRules(read("docs/architecture.md"));
const paths = filesMatching(/^((packages|apps)\/[^/]+\/src|tooling)\/.*(?<!\.test)\.[jt]s$/);
reportCheck(
  paths.flatMap((path) => violations(rules, path, read(path))),
  `${paths.length} source files import only what they may.`,
);
