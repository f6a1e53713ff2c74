// Every command, and what it takes.
import * as shared from "./flags.js";
import { flag, listFlag, type CommandSpec } from "./flags.js";
import { SOLVE } from "./solve-command.js";

const { START, PARAM, BOUNDS, VARIABLES, JSON_OUTPUT, CSV_OUTPUT, PLOT, STOPPING, ITERATION_OUTPUT } = shared;
const { EQUATIONS, COMPARE, COLUMN, DATA, DECIMAL, POINT, TIME_LIMIT } = shared;

const EXPRESSION = { name: "expression", help: "an expression, a file, or - for standard input" };
const FORMULAS = { name: "formulas", help: "an expression or equations, a file, or - for standard input" };
const MATRIX = { name: "matrix", help: 'a table of numbers, - for standard input, or rows as in "4,1; 1,3"' };

export const COMMANDS: readonly CommandSpec[] = [
  SOLVE,
  {
    name: "check",
    summary: "check a hand-made Jacobian, gradient or Hessian, and say what is wrong",
    operands: FORMULAS,
    flags: [
      listFlag(
        "--jacobian <claim>",
        'a file with a row a line and commas between entries, or "a, b; c, d"',
        "gradient",
        "hessian",
      ),
      listFlag(
        "--gradient <claim>",
        'a file with one partial derivative for each unknown, or "(a, b)"',
        "hessian",
      ),
      listFlag("--hessian <claim>", "the second derivatives of an expression, written as for --jacobian"),
      listFlag("--at <point>", "check at this point only, so that the entries may be numbers", "bounds"),
      ...[PARAM, ...DATA, BOUNDS, VARIABLES, JSON_OUTPUT],
    ],
    examples: [
      "system.eqs --jacobian mine.txt",
      '"x^2*y" --gradient "2x*y, x^2"',
      '"x^2*y" --hessian "4, 2; 2, 0" --at x=1,y=2',
    ],
  },
  {
    name: "diff",
    summary: "differentiate, to formulas or to numbers at a point",
    operands: FORMULAS,
    flags: [
      listFlag("--wrt <names>", "differentiate with respect to these names only"),
      flag("--gradient", "every first derivative of an expression", "jacobian", "hessian"),
      flag("--jacobian", "every first derivative of a system", "hessian"),
      flag("--hessian", "every second derivative of an expression"),
      flag(
        "--code <language>",
        "print residual and jacobian as javascript, python or c",
        "at",
        "start",
        "latex",
        "hessian",
        "wrt",
      ),
      flag("--latex", "print LaTeX", "at", "start"),
      ...POINT,
      ...[PARAM, ...DATA, VARIABLES, JSON_OUTPUT],
    ],
    examples: [
      '"x*sin(a*x)" --wrt x',
      '"x^2*y" --hessian --at x=1,y=2',
      "system.eqs --jacobian --latex",
      "system.eqs --code python",
    ],
  },
  {
    name: "eval",
    summary: "evaluate an expression, or the residuals of a system",
    operands: FORMULAS,
    flags: [...POINT, PARAM, ...DATA, VARIABLES, JSON_OUTPUT],
    examples: ['"-x^2 + sin(y)" --at x=2,y=pi/4', "system.eqs --at 0.5,0,-pi/6"],
  },
  {
    name: "minimize",
    summary: "find a local minimum",
    operands: EXPRESSION,
    flags: [
      ...[START, PARAM, ...DATA, BOUNDS, VARIABLES],
      listFlag("--method <name>", "auto (default), steepest-descent, bfgs or newton"),
      ...[COMPARE, ...STOPPING, ...ITERATION_OUTPUT],
    ],
    examples: [
      '"(1 - x)^2 + 100(y - x^2)^2" --start -1.2,1',
      '"x^2 + 10y^2" --method steepest-descent --plot zigzag.svg',
    ],
  },
  {
    name: "fit",
    summary: "fit a model to data by least squares",
    operands: { name: "model", help: "an equation over columns and parameters, or a file that holds one" },
    flags: [
      listFlag("--data <table>", "the data: CSV, JSON or .xlsx, or - for standard input"),
      flag("--weights <column>", "the column of weights, such as 1/sigma^2"),
      ...[COLUMN, DECIMAL, START, PARAM, BOUNDS, VARIABLES, ...STOPPING, ...ITERATION_OUTPUT],
    ],
    examples: [
      '"y = a*exp(-k*t)" --data run.csv --start a=1,k=0.1',
      '"v = v0 + g*t" --data drop.csv --column "t=Time (s)" --plot fit.svg',
    ],
  },
  {
    name: "trace",
    summary: "follow a curve of roots as a parameter changes",
    operands: EQUATIONS,
    flags: [
      flag("--parameter <name>", "the name that changes"),
      flag("--range <from,to>", "how far it goes: 0,4"),
      ...[START, PARAM, ...DATA, BOUNDS, VARIABLES],
      flag("--branches", "follow the branches that cross the curve too"),
      flag("--stability", "mark stability and Hopf points (default for up to 100 unknowns)"),
      flag("--no-stability", "do not"),
      flag("--max-step <size>", "the longest step in the parameter"),
      flag("--max-points <count>", "the most points"),
      TIME_LIMIT,
      flag("--table", "show every point, however many"),
      ...[JSON_OUTPUT, CSV_OUTPUT, PLOT],
      listFlag("--show <names>", "the unknowns to list; the first is plotted"),
    ],
    examples: ['"x^3 - x = p" --parameter p --range -1,1', "bratu.eqs --parameter lambda --range 0,4 --csv"],
  },
  {
    name: "roots",
    summary: "find every root in a box, with proof",
    operands: EQUATIONS,
    flags: [
      listFlag("--box <ranges>", "where to search: x=-5..5,y=-5..5 (default: the declared bounds)"),
      listFlag("--bounds <ranges>", "the same as --box", "box"),
      ...[PARAM, ...DATA, VARIABLES],
      flag("--max-boxes <count>", "the most boxes to examine"),
      ...[TIME_LIMIT, JSON_OUTPUT, CSV_OUTPUT, PLOT],
    ],
    examples: ['"x^2 + y^2 = 4" "x*y = 1" --box x=-5..5,y=-5..5'],
  },
  {
    name: "linear",
    summary: "solve A x = b",
    operands: MATRIX,
    flags: [
      flag("--rhs <vector>", "b: a file, or a list (default: the last column of the matrix)"),
      listFlag("--method <name>", "auto (default), lu, conjugate-gradient or steepest-descent"),
      ...[COMPARE, START, DECIMAL, ...STOPPING, ...ITERATION_OUTPUT],
    ],
    examples: ['"1,2; 3,4" --rhs 5,6', "augmented.csv --method steepest-descent --table"],
  },
  {
    name: "eigen",
    summary: "find eigenvalues and eigenvectors",
    operands: MATRIX,
    flags: [
      listFlag("--method <name>", "symmetric, for all of them; or power, for the dominant one"),
      ...[START, DECIMAL, ...STOPPING, ...ITERATION_OUTPUT],
    ],
    examples: ['"2,1; 1,2"', "matrix.csv --method power --table"],
  },
];
