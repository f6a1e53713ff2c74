import { minimize, type MinimizeResult } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { MINIMIZE_METHODS, readRivals } from "../arguments/methods.js";
import { runOptions, systemOptions } from "../arguments/options.js";
import { withEquations } from "../input/equations.js";
import { deliver } from "../output/answer.js";
import { answerOf, type Presentation } from "../output/iteration.js";
import { valueLines } from "../output/layout.js";
import { formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { messageOf } from "../terms.js";

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const methods = readRivals(flags, MINIMIZE_METHODS);
  const options = { ...systemOptions(flags), ...runOptions(flags) };
  return withEquations(request, (objective) => {
    const results = methods.map((method) => minimize(objective, { ...options, method }));
    const plot = plotOf(({ minimizeFigure }) =>
      minimizeFigure(objective, results, { params: options.params }),
    );
    return deliver({ ...answerOf(results, methods, flags, presentationOf), plot }, request);
  });
}

function presentationOf(result: MinimizeResult): Presentation {
  const value = formatNumber(result.minimum);
  const verdict =
    result.kind === "minimum" ? [`Local minimum: ${value}`] : [`Value: ${value}`, messageOf(result)];
  return {
    goal: "minimum",
    residual: "slope",
    lines: () => [...valueLines(result.variables, result.x), ...verdict],
  };
}
