import { ZerosetError } from "@zeroset/expr";
import { solveLinear, solveSpd, type Result, type SpdOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { LINEAR_METHODS, readRivals } from "../arguments/methods.js";
import { runOptions, systemOptions } from "../arguments/options.js";
import { matrixRows } from "../arguments/split.js";
import { badArgument } from "../failures.js";
import { namesFile } from "../input/files.js";
import { warn } from "../io.js";
import { deliver } from "../output/answer.js";
import { answerOf, type Presentation } from "../output/iteration.js";
import { plotOf } from "../output/plot.js";
import { readMatrix, readVector, requireSquare } from "../table/matrix.js";
import { flagOf } from "../terms.js";

const ITERATION_FLAGS = ["start", "table", "plot", "tolerance", "maxIterations"] as const;

export async function run(request: Request): Promise<number> {
  const { flags, io } = request;
  const methods = readRivals(flags, LINEAR_METHODS);
  const options = { ...systemOptions(flags), ...runOptions(flags) };
  const { matrix, rhs } = await readSystem(request);
  const results = methods.map((method) => {
    if (method === "auto") return solveAny(matrix, rhs, options);
    return method === "lu" ? solveLinear(matrix, rhs) : solveSpd(matrix, rhs, { ...options, method });
  });
  const iterated = results.filter(({ method }) => method !== "lu");
  const idle = iterated.length > 0 ? [] : ITERATION_FLAGS.filter((name) => flags[name] !== undefined);
  for (const name of idle) warn(io, `${flagOf(name)} has no effect, since LU does not iterate.`);
  const plot =
    iterated.length > 0 ? plotOf(({ convergenceFigure }) => convergenceFigure(iterated)) : undefined;
  return deliver({ ...answerOf(results, methods, flags, presentationOf), plot }, request);
}

function presentationOf({ method, status }: Result): Presentation {
  return { goal: status === "singular" ? "single solution" : "solution", isDirect: method === "lu" };
}

/** Conjugate gradients if A is symmetric positive definite, and else LU. */
function solveAny(matrix: number[][], rhs: number[], options: SpdOptions): Result {
  try {
    return solveSpd(matrix, rhs, options);
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "matrix") return solveLinear(matrix, rhs);
    throw error;
  }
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
