import { ZerosetError, type SystemText } from "@zeroset/expr";
import { minimize, type MinimizeResult } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { functionIn } from "../input/function.js";
import { MINIMIZE_METHODS, readRivals } from "../arguments/methods.js";
import { runOptions } from "../arguments/options.js";
import { deliver } from "../output/answer.js";
import { answerOf, type Presentation } from "../output/iteration.js";
import { valueLines } from "../output/layout.js";
import { formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { messageOf } from "../terms.js";
import { withSystem } from "./system.js";

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const methods = readRivals(flags, MINIMIZE_METHODS);
  return withSystem(request, (texts, names) => {
    const objective = objectiveIn(texts, namesOf(names.start, names.params, names.bounds));
    const options = { ...names, ...runOptions(flags) };
    const results = methods.map((method) => minimize(objective, { ...options, method }));
    const plot = plotOf(({ minimizeFigure }) =>
      minimizeFigure(Array.isArray(objective) ? objective : String(objective), results, {
        params: options.params,
      }),
    );
    return deliver(
      {
        ...answerOf(results, methods, flags, (result) => ({
          ...presentationOf(result),
          isAutomatic: !flags.method,
        })),
        plot,
      },
      request,
    );
  });
}

/** Text that does not parse goes to `minimize` as it is, which knows a constraint when it sees one. */
function objectiveIn(texts: readonly string[], given: readonly string[]): SystemText {
  try {
    return functionIn(texts, given).system;
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "syntax") return texts;
    throw error;
  }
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
