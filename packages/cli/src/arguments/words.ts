// Sorts the words that the shell hands over into options and operands, before commander sees them.
import { badArgument } from "../failures.js";
import { COMMANDS } from "./commands.js";
import type { CommandSpec, Flag } from "./flags.js";

export const TABLE_FILE = /\.(csv|tsv|json|xlsx)$/i;
const FLAG = /^(-h|--[A-Za-z][\w-]*(=.*)?)$/s;
/** Patterns with \p{L} are made only when needed: each would add a millisecond to every start. */
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_{}]*(\[[-\d,]*\]?)?`;
/** Items that look more like the rest of a list than like an equation: `y=0.5`, `y` and `0.5`. */
const PLAIN_ITEMS = [`${NAME}=[-+]?[\\d.][-+\\d.e]*`, NAME, "[-+]?[\\d.]+"];

export interface Words {
  /** The command, its options, "--", and its operands: so `-x^2 + 1` is not taken for an option. */
  readonly ordered: string[];
  readonly warnings: string[];
}

export function sortWords(argv: readonly string[]): Words {
  const command = COMMANDS.find(({ name }) => name === argv[0]);
  if (!command) return { ordered: [...argv], warnings: [] };
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const words = argv.slice(1, end);
  const options: string[] = [];
  const operands: string[] = [];
  const doubts: string[] = [];
  for (let word; (word = words.shift()) !== undefined;) {
    if (flagNamed(`-${word}`, command))
      throw badArgument(`Did you mean -${word}? If it is an expression, put it after "--".`);
    const [name] = word.split("=", 1);
    const flag = flagNamed(name, command);
    if (!flag?.syntax.includes("<")) {
      (FLAG.test(word) ? options : operands).push(word);
      continue;
    }
    let value = word === name ? takeValue(words, name, command) : word.slice(name.length + 1);
    while (words.length > 0 && isCutShort(value, words[0])) value += words.splice(0, 1)[0];
    options.push(`${name}=${value}`);
    // As from `--data *.csv`.
    if (name === "--data" && TABLE_FILE.test(words.at(0) ?? "")) words.unshift(name);
    if (flag.repeats && words.length > 0 && lacksComma(value, words[0])) {
      const joined = `${name} ${value},${words[0]}`;
      doubts.push(`"${words[0]}" is read as an equation. If it belongs to ${name}, write ${joined}.`);
    }
  }
  return {
    ordered: [command.name, ...options, "--", ...operands, ...argv.slice(end + 1)],
    warnings: operands.length > 1 ? doubts : [],
  };
}

function flagNamed(name: string, { flags }: CommandSpec): Flag | undefined {
  return flags.find(({ syntax }) => syntax.split(" ")[0] === name);
}

function takeValue(words: string[], flag: string, command: CommandSpec): string {
  const value = words.shift();
  if (value !== undefined && !FLAG.test(value)) return value;
  throw badArgument(`${flag} needs a value. See "zeroset ${command.name} --help".`);
}

/** Whether the shell has cut one value in two at a space, as in `--start x=2, y=0.5` or `u=[1, 2]`. */
function isCutShort(value: string, next: string): boolean {
  if (FLAG.test(next) || next === "-" || next.endsWith(".eqs") || /\s/.test(next)) return false;
  if (/^[,=]/.test(next) || value.endsWith("=")) return true;
  if (!value.endsWith(",")) return false;
  const isInBrackets = value.split(/[([]/).length > value.split(/[)\]]/).length;
  return (
    isInBrackets ||
    (value.includes("=") ? new RegExp(`^${NAME}(=\\S*)?$`, "u").test(next) : !next.includes("="))
  );
}

/** As in `--start x=2 y=0.5`, which may also mean just what it says. */
function lacksComma(value: string, next: string): boolean {
  const items = PLAIN_ITEMS.map((item) => new RegExp(`(^|,)${item}$`, "u"));
  return items.some((item) => item.test(value) && item.test(next));
}
