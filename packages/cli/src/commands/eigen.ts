import { ZerosetError } from "@zeroset/expr";
import { powerMethod, symmetricEigen } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import type { Flags } from "../arguments/flags.js";
import { EIGEN_METHODS, readRivals } from "../arguments/methods.js";
import { refuseFlags, runOptions, systemOptions } from "../arguments/options.js";
import { deliver, type Answer } from "../output/answer.js";
import { iterationAnswer } from "../output/iteration.js";
import { GAP, MOST, abridge, across, grid, valueLines } from "../output/layout.js";
import { TABLE_DIGITS, formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { readMatrix, requireSquare } from "../table/matrix.js";
import { messageOf } from "../terms.js";

const POWER_FLAGS = ["start", "table", "plot", "tolerance", "maxIterations", "timeLimit"] as const;

export async function run(request: Request): Promise<number> {
  const { flags } = request;
  const [method] = readRivals(flags, EIGEN_METHODS);
  if (method === "symmetric") refuseFlags(flags, POWER_FLAGS, "goes with --method power");
  const matrix = requireSquare(await readMatrix(request));
  if (method === "symmetric") return deliver(allPairs(matrix), request);
  const isPower = method === "power" || POWER_FLAGS.some((name) => flags[name] !== undefined);
  return deliver(isPower ? dominantPair(matrix, flags) : asManyAsPossible(matrix, flags), request);
}

function asManyAsPossible(matrix: number[][], flags: Flags): Answer {
  try {
    return allPairs(matrix);
  } catch (error) {
    if (!(error instanceof ZerosetError && error.code === "matrix")) throw error;
    const answer = dominantPair(matrix, flags);
    const warning = `${messageOf(error)} So only the dominant eigenvalue is sought.`;
    return { ...answer, warnings: [warning, ...(answer.warnings ?? [])] };
  }
}

function allPairs(matrix: number[][]): Answer {
  const result = symmetricEigen(matrix);
  const { eigenvalues, eigenvectors } = result;
  const rowAt = (k: number): string[] => [
    formatNumber(eigenvalues[k]),
    ...across(matrix.length, (j) => formatNumber(eigenvectors[k][j], TABLE_DIGITS)),
  ];
  return {
    found: true,
    result,
    text: () => grid([["eigenvalue", "eigenvector"], ...abridge(matrix.length, MOST.lines, rowAt, [GAP])]),
    csv: () => [
      ["eigenvalue", ...matrix.map((_, j) => `x${j + 1}`)],
      ...eigenvalues.map((eigenvalue, k) => [eigenvalue, ...eigenvectors[k]]),
    ],
  };
}

function dominantPair(matrix: number[][], flags: Flags): Answer {
  const result = powerMethod(matrix, { ...systemOptions(flags), ...runOptions(flags) });
  const { converged, eigenvalue, variables, x } = result;
  const lines = (): string[] => [
    `Dominant eigenvalue: ${formatNumber(eigenvalue)}`,
    "Eigenvector:",
    ...valueLines(variables, x),
  ];
  const answer = iterationAnswer(result, flags, { goal: "dominant eigenvalue", lines });
  const csv =
    converged && !flags.table
      ? () => [
          ["eigenvalue", ...variables],
          [eigenvalue, ...x],
        ]
      : answer.csv;
  return { ...answer, csv, plot: plotOf(({ convergenceFigure }) => convergenceFigure([result])) };
}
