import {
  checkGradient,
  checkHessian,
  checkJacobian,
  compile,
  type CheckResult,
  type CompileOptions,
} from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { given } from "../arguments/options.js";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { badArgument, reworded } from "../failures.js";
import { gradientEntries, readClaim, respelt, type Claim } from "../input/claim.js";
import { functionIn, type TypedFunction } from "../input/function.js";
import { evaluationPoint } from "../input/point.js";
import { deliver } from "../output/answer.js";
import { checkLines } from "../output/check.js";
import type { Kind } from "../output/derivatives.js";
import { wordsOf } from "../table/headings.js";
import { withSystem } from "./system.js";

export function run(request: Request): Promise<number> {
  const { flags, io } = request;
  const kind = (["jacobian", "gradient", "hessian"] as const).find((name) => flags[name]);
  const sources = kind && flags[kind];
  if (!kind || !Array.isArray(sources))
    throw badArgument(
      "check needs the derivatives to check: --jacobian, --gradient or --hessian, and a file or formulas.",
    );
  return withSystem(request, async (texts, { variables, bounds, params: values }) => {
    const { point: at, params, given: named } = evaluationPoint(texts, flags, values);
    const names = { variables, params, given: [...named, ...namesOf(bounds), ...(variables ?? [])] };
    const claim = respelt(await readClaim(sources, io), wordsOf(texts));
    const { system, name, variables: order, warnings: doubts } = subjectOf(texts, kind, claim, names);
    const options = given({ variables, params, bounds, at });
    const result = blaming(claim, () => {
      if (kind === "gradient") return checkGradient(system, gradientEntries(claim, order), options);
      return (kind === "hessian" ? checkHessian : checkJacobian)(system, claim.rows, options);
    });
    const warnings = [...result.warnings, ...(result.verdict === "wrong" ? doubts : [])];
    const text = (): string[] => checkLines(result, kind, name);
    return deliver({ found: result.verdict === "correct", result, warnings, text }, request);
  });
}

/** What the claim is about. `y = x^3` is a function of x, unless the claim has an entry for y too. */
function subjectOf(
  texts: string[],
  kind: Kind,
  { rows }: Claim,
  options: CompileOptions,
): TypedFunction & { variables: string[] } {
  const whole = { system: texts, name: undefined, warnings: [] };
  const typed = kind === "jacobian" ? whole : functionIn(texts, options.given ?? []);
  const { variables } = compile(typed.system, options);
  if (typed.name === undefined) return { ...typed, variables };
  const width = kind === "gradient" ? rows.flat().length : rows.length;
  if (width === variables.length + 1) return { ...whole, variables: compile(texts, options).variables };
  return { ...typed, system: String(typed.system), variables };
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
