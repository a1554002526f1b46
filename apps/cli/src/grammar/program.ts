import { Command, type CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addArchive } from "./archive.ts";
import { addConversations } from "./conversations.ts";
import { addFrom } from "./download.ts";
import { addFriends } from "./friends.ts";
import { examples } from "./invocation.ts";
import { addMemories } from "./memories.ts";
import { seconds } from "./numbers.ts";
import { addSession } from "./session.ts";
import { addTools } from "./tools.ts";
import { addWatchAll } from "./watch.ts";

const REFERENCE = `
Environment:
  SNAPCAP_STORE           stands for --store; a URL with a password goes here
  SNAPCAP_PROFILE         stands for --profile
  SNAPCAP_STORE_KEY       32 bytes, in hex or base64, that encrypt the store
  SNAPCAP_STORE_OLD_KEYS  earlier keys, which still open it
  SNAPCAP_RULES           stands for --rules
  SNAPCAP_EMULATOR        a loopback URL that takes the service's place
  NO_COLOR                turns colours off

Exit codes: 0 done, 1 failure, 2 usage, 4 sign-in needed`;

/** Every command and flag. Parsing throws where commander would exit. */
export function createProgram(): Command {
  const program = new Command("snapcap")
    .description("Read and manage your own Snapchat web account. Unofficial.")
    .option("--store <path|url>", "a file, or a redis:// or postgres:// URL")
    .option("--profile <name>", 'one for each account (default: "default")')
    .option("--user-agent <text>", "your browser's user agent; an import remembers it")
    .option("--rules <file>", "throttle rules (default: the recommended ones)")
    .option("--timeout <seconds>", "for each request, --exec or --webhook (default: 30)", seconds)
    .option("--json", "print the SDK's records as JSON")
    .option("--verbose", "log each request to stderr")
    .version(manifest.version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print help")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      "after",
      examples("snapcap demo", "snapcap login", "snapcap friends export --output friends.csv"),
    )
    .addHelpText("after", REFERENCE);

  addSession(program);
  addFriends(program);
  addConversations(program);
  addArchive(program);
  addMemories(program);
  addWatchAll(program);
  addTools(program, createProgram);
  addFrom(program);
  addHelp(program);
  throwUsageErrors(program, "snapcap");
  return program;
}

/** Commander's own `help` reads one word only, so `help friends export` would show the group's. */
function addHelp(program: Command): void {
  program
    .command("help")
    .description("print a command's help")
    .argument("[command...]")
    .addHelpText("after", examples("snapcap help friends export"))
    .action((names: string[]) => names.reduce(subcommand, program).help());
}

function subcommand(parent: Command, name: string): Command {
  const found = parent.commands.find((child) => child.name() === name);
  return found ?? parent.error(`error: unknown command '${name}'`);
}

function throwUsageErrors(command: Command, path: string): void {
  command.exitOverride((error: CommanderError) => {
    const cause = withGroupHint(error, command)
      .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
      .replace(/\n\((Did you mean.*)\)$/, ". $1")
      .replace(/(?<![.?])$/, ".");
    error.message = `${cause} See \`${path} --help\`.`;
    throw error;
  });
  for (const child of command.commands) throwUsageErrors(child, `${path} ${child.name()}`);
}

/** For a command typed without its group, such as `import`, commander's own guess is no help. */
function withGroupHint({ code, message }: CommanderError, command: Command): string {
  const [typed] = command.args;
  const meant = command.commands
    .filter((group) => group.commands.some((child) => child.name() === typed))
    .map((group) => `\`${group.name()} ${typed}\``);
  if (code !== "commander.unknownCommand" || meant.length === 0) return message;
  const choices = meant.join(", ").replace(/, ([^,]+)$/, " or $1");
  return `Unknown command '${typed}'. Did you mean ${choices}?`;
}
