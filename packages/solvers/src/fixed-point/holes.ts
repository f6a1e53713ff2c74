import { Evaluation } from "../iteration/evaluation.js";
import type { Scale } from "../iteration/scale.js";
import type { Box } from "../model/box.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";
import { hazardsOf } from "../model/hazards.js";
import { describeHole } from "../model/quotients.js";
import { HoleSearch } from "../termination/root/holes.js";
import type { MappedPoint } from "./mapped-point.js";

/** The quotient that is 0/0 beside a point, if G(x) − x is zero there only by the noise which that makes. */
export function quotientBeside(
  { kernels, targets }: FixedPointMap,
  box: Box | undefined,
  scale: Scale,
  { x }: MappedPoint,
): string | undefined {
  const { holes, code } = hazardsOf(kernels);
  if (!holes) return undefined;
  const { pattern } = kernels;
  const residual = (point: Float64Array, f: Float64Array): void => {
    kernels.residual(point, f);
    for (let i = 0; i < f.length; i++) f[i] -= point[targets[i]];
  };
  const at = new Evaluation(pattern);
  at.x.set(x);
  kernels.jacobian(x, at.entries);
  residual(x, at.f);
  at.residualNorm = 0;
  const roundingErrors = (point: Float64Array, out: Float64Array): void => {
    kernels.roundingErrors(point, out);
  };
  const row = new HoleSearch({ pattern, residual, roundingErrors }, scale, box, code).find(at);
  return row === undefined ? undefined : (describeHole(kernels.system, x, row) ?? "a quotient");
}
