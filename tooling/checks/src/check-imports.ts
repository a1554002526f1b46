import { parseRules, violations } from "./import-rules.ts";
import { conclude, filesMatching, read } from "./repository.ts";

const rules = parseRules(read("docs/architecture.md"));
const sources = filesMatching(/^packages\/[^/]+\/src\/.*(?<!\.test)\.ts$/);

conclude(
  sources.flatMap((path) => violations(rules, path, read(path))),
  `${sources.length} source files of ${rules.size} packages import only what they may.`,
);
