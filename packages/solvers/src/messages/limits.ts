import type { Limit } from "../iteration/outcome.js";
import { plural, type Messages } from "./table.js";

/** The words for the outcomes that any method can have. */
export const LIMIT_MESSAGES: Messages<Limit, unknown> = {
  signal: "Stopped by the abort signal.",
  "time-limit": ({ timeLimitMs }) => `Stopped at the time limit of ${timeLimitMs} ms.`,
  "iteration-limit": ({ iterations }, terms) =>
    `Not converged after ${plural(iterations, "iteration")}. Raise ${terms.option("maxIterations")}, or try another start.`,
};
