import { checkGradient, checkHessian, checkJacobian, compile, type CheckResult } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { given } from "../arguments/options.js";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { badArgument, reworded } from "../failures.js";
import { gradientEntries, readClaim, respelt, type Claim } from "../input/claim.js";
import { functionIn } from "../input/function.js";
import { evaluationPoint } from "../input/point.js";
import { deliver } from "../output/answer.js";
import { checkLines } from "../output/check.js";
import { wordsOf } from "../table/headings.js";
import { withSystem } from "./system.js";

export function run(request: Request): Promise<number> {
  const { flags, io } = request;
  const kind = (["jacobian", "gradient", "hessian"] as const).find((name) => flags[name]);
  const sources = kind && flags[kind];
  if (!kind || !Array.isArray(sources))
    throw badArgument("check needs the derivatives to check: --jacobian, --gradient or --hessian, and a file or formulas.");
  return withSystem(request, async (texts, { variables, bounds, params: values }) => {
    const { point: at, params, given: named } = evaluationPoint(texts, flags, values);
    const names = { variables, params, given: [...named, ...namesOf(bounds), ...(variables ?? [])] };
    const claim = respelt(await readClaim(sources, io), wordsOf(texts));
    const typed = kind === "jacobian" ? undefined : functionIn(texts, names.given);
    const unknowns = compile(typed?.system ?? texts, names).variables;
    // `y = x^3` is a function of x, unless the claim has an entry for y too.
    const width = kind === "gradient" ? claim.rows.flat().length : claim.rows.length;
    const isFunction = typed?.name !== undefined && width !== unknowns.length + 1;
    const system = isFunction ? typed.system : texts;
    const order = isFunction || typed?.name === undefined ? unknowns : compile(texts, names).variables;
    const options = given({ variables, params, bounds, at });
    const result = blaming(claim, () => {
      if (kind === "gradient") return checkGradient(system, gradientEntries(claim, order), options);
      return (kind === "hessian" ? checkHessian : checkJacobian)(system, claim.rows, options);
    });
    const warnings = [...result.warnings, ...(result.verdict === "wrong" ? (typed?.warnings ?? []) : [])];
    const text = (): string[] => checkLines(result, kind, isFunction ? typed.name : undefined);
    return deliver({ found: result.verdict === "correct", result, warnings, text }, request);
  });
}

/** The system has been read by now, so a complaint concerns the claim. */
function blaming({ label, mayHaveDecimalCommas }: Claim, check: () => CheckResult): CheckResult {
  try {
    return check();
  } catch (error) {
    const isSplit = error instanceof ZerosetError && error.code === "shape" && mayHaveDecimalCommas;
    const advice = isSplit ? " A comma ends an entry: write 0.5, not a decimal comma." : "";
    throw reworded(error, (message) => label + message + advice);
  }
}
