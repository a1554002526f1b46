const MARKER = /^ *\/\/ (@public|@public \(undocumented\)|\(undocumented\)|\(No @package.*)\n/gm;

/** API Extractor's code block, without its routine markers and with each re-export on one line. */
export function tidy(report: string): string {
  const code = report.slice(report.indexOf("```ts") + 5, report.lastIndexOf("```"));
  const passedOn = new Set<string>();
  const body = code
    .replace(MARKER, "")
    .replaceAll("// @public ", "// ")
    .replace(/^export \{ (\w+) \}\n+/gm, (line, name) => {
      if (!code.includes(`import { ${name} } from`)) return line;
      passedOn.add(name);
      return "";
    })
    .replace(/^import(?= \{ (\w+) \} from)/gm, (word, name) =>
      passedOn.has(name) ? "export" : word,
    );
  return `\`\`\`ts\n${body.trim()}\n\`\`\``;
}
