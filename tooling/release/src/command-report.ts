import { join } from "node:path";
import { ROOT } from "@snapcap/checks/repository";
import type { Published } from "./published.ts";
import { run } from "./run.ts";

/** The first column of one section of a help page, such as its options without their meanings. */
export function termsIn(help: string, section: string): string[] {
  const lines = help.match(new RegExp(`^${section}:\n((?: .*\n?)*)`, "m"))?.[1] ?? "";
  return Array.from(lines.matchAll(/^ {2}(\S+(?: \S+)*)/gm), ([, term = ""]) => term);
}

/** For each of a built package's programs: its commands, flags and variables, as its help has them. */
export function commandReports({ folder, bin = {} }: Published): Promise<string[]> {
  return Promise.all(
    Object.entries(bin).map(async ([name, file]) => {
      const lines = await grammar(join(ROOT, folder, file), []);
      return `## ${name}\n\n\`\`\`\n${lines.join("\n")}\n\`\`\``;
    }),
  );
}

async function grammar(program: string, path: string[]): Promise<string[]> {
  const help = await run(process.execPath, [program, ...path, "--help"], { cwd: ROOT });
  const terms = [...termsIn(help, "Options"), ...termsIn(help, "Environment")];
  const lines = [
    help.slice("Usage: ".length, help.indexOf("\n")),
    ...terms.filter((term) => term !== "-h, --help").map((term) => `    ${term}`),
  ];
  for (const [command = ""] of termsIn(help, "Commands").map((term) => term.split(/[ |]/))) {
    if (command !== "help") lines.push(...(await grammar(program, [...path, command])));
  }
  return lines;
}
