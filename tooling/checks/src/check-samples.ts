import { execFile } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { startEmulator } from "@snapcap/emulator";
import ts from "typescript";
import { linksIn, type Sample, samplesIn } from "./markdown.ts";
import { conclude, filesMatching, ROOT, read } from "./repository.ts";
import { makeUserProject } from "./user-project.ts";

const pages = filesMatching(/^(README|CONTRIBUTING|SECURITY|docs\/.*|.*\/README)\.md$/);
const project = makeUserProject();
const samples = new Map<string, Sample>();
for (const sample of pages.flatMap((page) => samplesIn(page, read(page)))) {
  const file = join(project, String(samples.size), "sample.ts");
  mkdirSync(dirname(file));
  writeFileSync(file, `${sample.code}export {};`);
  samples.set(file, sample);
}

function compile(): string[] {
  const program = ts.createProgram([...samples.keys()], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(project, "node_modules/@types")],
  });
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const place = samples.get(file?.fileName ?? "")?.place ?? file?.fileName;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

/** Runs a sample in a folder that holds a `cookies.txt`, with an emulator as its default. */
async function run(file: string, { place }: Sample): Promise<string[]> {
  const service = await startEmulator();
  const cwd = dirname(file);
  writeFileSync(join(cwd, "cookies.txt"), service.session("sample_a"));
  try {
    const env = { ...process.env, SNAPCAP_EMULATOR: service.url };
    await promisify(execFile)(process.execPath, ["sample.js"], { cwd, env, timeout: 60_000 });
    return [];
  } catch (error) {
    return [`${place}: ${error}`];
  } finally {
    await service.close();
  }
}

const problems = compile();
const runnable = [...samples].filter(([, sample]) => sample.runnable);
for (const [file, sample] of runnable) problems.push(...(await run(file, sample)));
for (const page of pages) {
  const broken = linksIn(read(page)).filter((to) => !existsSync(join(ROOT, dirname(page), to)));
  problems.push(...broken.map((to) => `${page}: the link to ${to} is broken`));
}
rmSync(project, { recursive: true });
conclude(
  problems,
  `${samples.size} samples compile, ${runnable.length} ran, and every link holds.`,
);
