// `solve --sensitivity`.
import { compile } from "@zeroset/autodiff";
import type { NamedValues } from "@zeroset/expr";
import { sensitivity, type Result, type SolveOptions } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { given } from "../arguments/options.js";
import {
  namesOf,
  readByName,
  readNames,
  readNumber,
  readNumbers,
  splitUncertainty,
} from "../arguments/values.js";
import { insideBrackets } from "../arguments/split.js";
import type { Answer } from "../output/answer.js";
import { iterationAnswer } from "../output/iteration.js";
import { derivativeLines, sensitivityRows, uncertainLines } from "../output/sensitivity.js";

export function findSensitivity(
  system: string[],
  options: SolveOptions,
  flags: Flags,
): { answer: Answer; root: Result } {
  const uncertainty = readUncertainties(system, options, flags);
  const root = sensitivity(
    system,
    given({ ...options, uncertainty, of: readNames(flags.show), wrt: readNames(flags.wrt) }),
  );
  const plain = iterationAnswer(root, flags, { goal: "root" });
  if (!root.converged) return { answer: plain, root };
  const isUncertain = Object.values(root.inputs).some((input) => input.uncertainty > 0);
  const summary = isUncertain
    ? iterationAnswer(root, flags, {
        goal: "root",
        valueLines: (names, values) => uncertainLines(root, names, values),
      })
    : plain;
  const text = (): string[] => [...summary.text(), "", ...derivativeLines(root, flags)];
  return {
    answer: { ...plain, text, csv: flags.table ? plain.csv : () => sensitivityRows(root, flags) },
    root,
  };
}

/** From `--uncertainty A=0.1,U=5%`, over any in `--param T=300±2`. */
function readUncertainties(
  system: string[],
  { params, variables, start, bounds }: SolveOptions,
  flags: Flags,
): NamedValues {
  const stated = readByName(
    "--param",
    flags.param ?? [],
    "T=300±2",
    (_, text) => splitUncertainty(text).uncertainty,
  );
  const listed = readByName("--uncertainty", flags.uncertainty ?? [], "A=0.1 or A=5%", (_, text) => text);
  const sizeOf = (name: string): number | Float64Array =>
    compile(system, { params, variables, given: namesOf(start, bounds) }).inputs.find(
      (input) => input.name === name,
    )?.value ?? 0;
  const read = (name: string, text: string): number | ArrayLike<number> => {
    const label = `The uncertainty of ${name}`;
    if (insideBrackets(text, "[") !== undefined) return readNumbers(label, text);
    if (!text.endsWith("%")) return readNumber(label, text);
    const [share, size] = [readNumber(label, text.slice(0, -1)) / 100, sizeOf(name)];
    return typeof size === "number" ? share * Math.abs(size) : size.map((entry) => share * Math.abs(entry));
  };
  const texts = Object.entries({ ...stated, ...listed });
  return Object.fromEntries(
    texts.flatMap(([name, text]) => (text === undefined ? [] : [[name, read(name, text)]])),
  );
}
