import type { Diagnosis } from "../messages/diagnosis.js";
import { isBlocked } from "../model/box.js";
import { describeHole } from "../model/quotients.js";
import type { RootOutcome } from "./outcomes.js";
import type { RootRun } from "./run.js";

/** A jump or a 0/0 beside the point where a failed solve has ended is the cause, whatever the methods made of it. */
export function causeAtIterate({
  problem: { system },
  rootTest,
  iterate: { at },
}: RootRun): RootOutcome | undefined {
  const verdict = rootTest.hazards.jumps ? rootTest.examine() : undefined;
  if (verdict?.reason === "jump") return verdict;
  const row = rootTest.holes?.find(at);
  if (row === undefined) return undefined;
  return {
    status: "stalled",
    reason: "indeterminate",
    row,
    quotient: system && describeHole(system, at.x, row),
  };
}

/** What is wrong at the point where a failed solve has ended. */
export function diagnose(run: RootRun, { status }: RootOutcome): Diagnosis {
  const { f, residualNorm: residual } = run.iterate.at;
  const row = f.findIndex((value) => Math.abs(value) === residual);
  return {
    worst: residual > 0 && row >= 0 && residual < Infinity ? { row, residual } : undefined,
    held: status === "stalled" ? heldUnknown(run) : undefined,
  };
}

function heldUnknown({ problem, iterate: { box, at } }: RootRun): Diagnosis["held"] {
  if (box === undefined) return undefined;
  const slopes = new Float64Array(at.x.length);
  problem.vjp(at.x, at.f, slopes);
  const column = slopes.findIndex((slope, j) => isBlocked(box, at.x, j, -slope));
  return column < 0 ? undefined : { column, bound: at.x[column] };
}
