// `diff --code`.
import { generateCode, type CodeOptions } from "@zeroset/autodiff";
import { ParsedSystem, parseSystem } from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { readChoice, type SystemOptions } from "../arguments/options.js";
import { namesOf } from "../arguments/values.js";
import { functionIn } from "../input/function.js";
import type { Answer } from "../output/answer.js";

const LANGUAGE_NAMES = new Map<string | undefined, string>([
  ["js", "javascript"],
  ["py", "python"],
  ["numpy", "python"],
  ["c99", "c"],
]);

export function readLanguage(flags: Flags): CodeOptions["language"] | undefined {
  return readChoice("--code", LANGUAGE_NAMES.get(flags.code) ?? flags.code, ["javascript", "python", "c"]);
}

export function codeAnswer(
  texts: string[],
  { variables, params }: SystemOptions,
  language: CodeOptions["language"],
  flags: Flags,
): Answer {
  const given = [...namesOf(params), ...(variables ?? [])];
  const system = flags.jacobian ? texts : functionIn(texts, given).system;
  const source = generateCode(system, { language, variables, params });
  const { warnings } = system instanceof ParsedSystem ? system : parseSystem(texts, { given });
  return { found: true, result: source, warnings, text: () => [source.trimEnd()] };
}
