import { project } from "../model/box.js";
import type { Cursor } from "../iteration/cursor.js";
import { JacobianSvd } from "./jacobian-svd.js";

const SHRINKINGS = [1e-4, 1e-8, 1e-12, 1e-16];

/**
 * The parameters that cannot be told apart at x only because they have grown so large, as V and K of
 * V t/(K + t) do on a straight line. Scaled down together, they can; those of a b t never can.
 */
export function runawayAt(cursor: Cursor, x: Float64Array, svd: JacobianSvd): number[] {
  const tangled = svd.undetermined.filter((j) => svd.columnNorms[j] > 0);
  const separate = (factor: number): boolean => {
    const nearer = x.map((value, j) => (tangled.includes(j) ? factor * value : value));
    project(nearer, cursor.box);
    return (
      cursor.moveTo(nearer) && new JacobianSvd(cursor.at, svd.free).directions.length > svd.directions.length
    );
  };
  return tangled.length > 1 && SHRINKINGS.some(separate) ? tangled : [];
}
