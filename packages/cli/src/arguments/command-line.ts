import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { badArgument } from "../failures.js";
import { COMMANDS } from "./commands.js";
import type { CommandSpec, Flag, Flags } from "./flags.js";
import { sortWords } from "./words.js";

/** A command to run, or the text that answers `--help` or `--version`. */
export type CommandLine =
  { command: CommandSpec; operands: string[]; flags: Flags; warnings: string[] } | { reply: string };

const OVERVIEW = `
Examples:
  zeroset solve "x^2 + y^2 = 4" "x*y = 1" --start x=2,y=0.5
  zeroset check system.eqs --jacobian mine.txt
  zeroset fit "y = a*exp(-k*t)" --data run.csv --start a=1,k=0.1

Equations are arguments, a file (.eqs), or - for standard input.
"zeroset COMMAND --help" lists a command's options, with examples.

Exit codes: 0 answered; 1 no root, or a wrong derivative; 2 bad input.`;

export function readCommandLine(argv: readonly string[]): CommandLine {
  const { ordered, warnings } = sortWords(argv);
  let reply = "";
  let chosen: CommandLine | undefined;
  const print = (text: string): void => void (reply += text);
  const program = new Command("zeroset")
    .description("Type equations as text; get exact derivatives and a root you can trust.")
    .option("-V, --version", "print the version")
    .addHelpText("after", OVERVIEW)
    .configureOutput({ writeOut: print, writeErr: print })
    .exitOverride();
  for (const command of COMMANDS) {
    define(program, command).action((operands: string[], flags: Flags) => {
      chosen = { command, operands, flags, warnings };
    });
  }
  if (["-V", "-v"].includes(argv[0]) || optionsOf(ordered).includes("--version")) return { reply: version() };
  try {
    program.parse(ordered, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw badArgument(usageError(error, reply));
  }
  return chosen ?? { reply };
}

function define(program: Command, { name, summary, operands, flags, examples }: CommandSpec): Command {
  const command = program
    .command(name)
    .description(summary)
    .argument(`[${operands.name}...]`, operands.help)
    .addHelpText(
      "after",
      `\nExamples:\n${examples.map((example) => `  zeroset ${name} ${example}`).join("\n")}`,
    );
  for (const flag of flags) command.addOption(toOption(flag));
  return command;
}

function toOption({ syntax, help, repeats, excludes = [] }: Flag): Option {
  const option = new Option(syntax, help).conflicts([...excludes]);
  return repeats ? option.argParser((value, earlier?: string[]) => [...(earlier ?? []), value]) : option;
}

function optionsOf(argv: readonly string[]): readonly string[] {
  return argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
}

function usageError({ code, message }: CommanderError, help: string): string {
  if (code === "commander.help") return `A command is needed.\n\n${help.trimEnd()}`;
  const sentence = message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return `${sentence.replace(/\n\((.*)\)$|$/, ". $1").trimEnd()} See --help.`;
}

/** The manifest is two folders up from the built command, in every kind of install. */
function version(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return `${(JSON.parse(manifest) as { version: string }).version}\n`;
}
