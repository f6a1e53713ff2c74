import { findRoots, type FindRootsResult, type NamedBox, type SearchProgress } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { given, runOptions } from "../arguments/options.js";
import { readBounds, readExactBounds, readCount } from "../arguments/values.js";
import { deliver } from "../output/answer.js";
import { GAP, MOST, abridge, across, grid } from "../output/layout.js";
import { count } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { Progress } from "../output/progress.js";
import { provenDigits } from "../output/proof.js";
import { messageOf } from "../terms.js";
import { withSystem } from "./system.js";

const MOST_UNDECIDED = 20;

export function run(request: Request): Promise<number> {
  const { flags, io } = request;
  const ranges = flags.box ?? flags.bounds;
  const options = given({
    box: readExactBounds(flags.bounds ? "--bounds" : "--box", ranges),
    maxBoxes: readCount("--max-boxes", flags.maxBoxes, 1),
    timeLimitMs: runOptions(flags).timeLimitMs,
  });
  return withSystem(request, (system, names) => {
    const progress = new Progress(io);
    const onProgress = ({ fraction, roots, boxes }: SearchProgress): void => {
      progress.show(() => `${Math.floor(100 * fraction)}% searched, ${boxes} boxes, ${count(roots, "root")}`);
    };
    const result = progress.during(() =>
      findRoots(system, given({ ...names, bounds: undefined, ...options, onProgress })),
    );
    const answer = {
      found: result.roots.length > 0,
      result,
      warnings: flags.csv && !result.complete ? [...result.warnings, messageOf(result)] : result.warnings,
      text: () => [...rootLines(result), ...undecidedLines(result), messageOf(result)],
      csv: () => [result.variables, ...result.roots.map(({ x }) => [...x])],
      plot: plotOf(({ rootsFigure }) =>
        rootsFigure(system, result, { params: names.params, box: readBounds("--box", ranges) }),
      ),
    };
    return deliver(answer, request);
  });
}

function rootLines({ variables, roots }: FindRootsResult): string[] {
  if (roots.length === 0) return [];
  const rowAt = (k: number): string[] => [
    String(k + 1),
    ...across(variables.length, (j) => provenDigits(roots[k].box[variables[j]]).text),
    roots[k].onEdge ? "on the edge of the box, or just outside" : "",
  ];
  const header = ["root", ...across(variables.length, (j) => variables[j])];
  return [...grid([header, ...abridge(roots.length, MOST.lines, rowAt, [GAP])]), ""];
}

function undecidedLines({ variables, undecided }: FindRootsResult): string[] {
  if (undecided.length === 0) return [];
  // As --box takes it, so that the search can go on there.
  const describe = (box: NamedBox): string =>
    across(variables.length, (j) => `${variables[j]}=${box[variables[j]].join("..")}`).join(",");
  const boxes = abridge(undecided.length, MOST_UNDECIDED, (k) => describe(undecided[k]), GAP);
  return [
    `Not complete: ${count(undecided.length, "box", "boxes")} undecided.`,
    ...boxes.map((box) => `  ${box}`),
    "",
  ];
}
