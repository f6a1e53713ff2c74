// `solve --method fixed-point`.
import { checkContraction, fixedPoint, type ContractionResult, type Result } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { given, readChoice, runOptions, type SystemOptions } from "../arguments/options.js";
import { readExactBounds } from "../arguments/values.js";
import type { Answer } from "../output/answer.js";
import type { Column } from "../output/history.js";
import { iterationAnswer } from "../output/iteration.js";
import { plotOf } from "../output/plot.js";
import { contractionLines, formatUpward } from "../output/proof.js";

export function findFixedPoint(
  system: string[],
  options: SystemOptions,
  flags: Flags,
): { answer: Answer; root: Result } {
  const update = readChoice("--update", flags.update, ["jacobi", "gauss-seidel", "anderson"]) ?? "jacobi";
  const box = readExactBounds("--box", flags.box);
  const contraction = box && checkContraction(system, given({ ...options, bounds: undefined, box }));
  const root = fixedPoint(system, { ...options, ...runOptions(flags), update });
  const columns = contraction && update === "jacobi" ? errorBounds(contraction, root) : [];
  const answer = iterationAnswer(root, flags, { goal: "fixed point", columns });
  return {
    root,
    answer: {
      ...answer,
      result: Object.assign(root, given({ contraction })),
      warnings: [...(answer.warnings ?? []), ...(contraction?.warnings ?? [])],
      text: () => [...answer.text(), ...(contraction ? ["", ...contractionLines(contraction)] : [])],
      plot: plotOf(({ solveFigure }) => solveFigure(system, [root], { params: options.params })),
    },
  };
}

/** Kᵏ/(1 − K)·‖x¹ − x⁰‖∞ for each iterate. */
function errorBounds(
  { verdict, constant, firstStep }: ContractionResult,
  { history = [] }: Result,
): Column[] {
  if (verdict !== "contraction" || firstStep === undefined) return [];
  const values = history.map(({ iteration }) => (constant ** iteration / (1 - constant)) * firstStep);
  return [{ heading: "bound", values, format: (bound) => formatUpward(bound, 3) }];
}
