import { ZerosetError } from "@zeroset/expr";
import { solveSpd } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { LINEAR_METHODS, readRivals } from "../arguments/methods.js";
import { runOptions, systemOptions } from "../arguments/options.js";
import { matrixRows } from "../arguments/split.js";
import { badArgument } from "../failures.js";
import { namesFile } from "../input/files.js";
import { deliver } from "../output/answer.js";
import { answerOf } from "../output/iteration.js";
import { plotOf } from "../output/plot.js";
import { readMatrix, readVector, requireSquare } from "../table/matrix.js";

export async function run(request: Request): Promise<number> {
  const { flags } = request;
  const methods = readRivals(flags, LINEAR_METHODS);
  const options = { ...systemOptions(flags), ...runOptions(flags) };
  const { matrix, rhs } = await readSystem(request);
  const results = methods.map((method) => solveSpd(matrix, rhs, { ...options, method }));
  const plot = plotOf(({ convergenceFigure }) => convergenceFigure(results));
  return deliver({ ...answerOf(results, methods, flags, () => ({ goal: "solution" })), plot }, request);
}

/** b is given by `--rhs`, or by a second operand, or as the last column. */
async function readSystem(request: Request): Promise<{ matrix: number[][]; rhs: number[] }> {
  const { operands, flags } = request;
  if (operands.some((operand) => operand.includes("=") && !namesFile(operand))) {
    throw badArgument('linear takes a matrix of numbers. For equations, use "zeroset solve".');
  }
  const hasTwo = operands.length === 2 && (namesFile(operands[0]) || matrixRows(operands[0]).length > 1);
  const follows = hasTwo && flags.rhs === undefined;
  const matrix = await readMatrix(follows ? { ...request, operands: [operands[0]] } : request);
  const vector = follows ? operands[1] : flags.rhs;
  if (vector !== undefined)
    return { matrix: requireSquare(matrix), rhs: await readVector("--rhs", vector, request) };
  const n = matrix.length;
  if (matrix[0].length === n + 1)
    return { matrix: matrix.map((row) => row.slice(0, n)), rhs: matrix.map((row) => row[n]) };
  const advice = `Give b with --rhs, or as column ${n + 1} of a table with ${n} rows.`;
  throw new ZerosetError(
    "shape",
    `The matrix is ${n} by ${matrix[0].length}, and there is no right-hand side. ${advice}`,
  );
}
