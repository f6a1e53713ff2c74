import * as shared from "./flags.js";
import { flag, listFlag, type CommandSpec } from "./flags.js";

const { EQUATIONS, START, PARAM, DATA, BOUNDS, VARIABLES, COMPARE, STOPPING, ITERATION_OUTPUT } = shared;

export const SOLVE: CommandSpec = {
  name: "solve",
  summary: "find a root of a system",
  operands: EQUATIONS,
  flags: [
    ...[START, PARAM, ...DATA, BOUNDS, VARIABLES],
    listFlag("--free <names>", "goal seek: make these parameters or knowns unknowns"),
    listFlag(
      "--sweep <values>",
      "solve for 19 values, A=1..10:19, or for A=[1,2,5]; two make a grid",
      "batch",
      "compare",
      "certify",
    ),
    flag("--sensitivity", "how each result depends on each parameter and known", "batch", "compare", "sweep"),
    listFlag(
      "--uncertainty <values>",
      "the same, with standard errors from those of inputs: A=0.1,U=5%",
      "batch",
      "compare",
      "sweep",
    ),
    listFlag("--wrt <names>", "sensitivity: only by these inputs"),
    listFlag("--show <names>", "the unknowns and outputs to print", "compare"),
    listFlag(
      "--method <names>",
      "auto (default), newton, secant, broyden, steepest-descent, homotopy (or continuation), trust-region " +
        "or levenberg-marquardt, or several to run in turn; or fixed-point",
    ),
    COMPARE,
    flag("--steps <count>", "homotopy: the number of steps"),
    flag("--integrator <kind>", "homotopy: runge-kutta (default), midpoint or euler"),
    listFlag("--second-start <point>", "secant: the point after --start"),
    flag("--initial-jacobian <kind>", "broyden: exact (default) or identity"),
    flag("--update <kind>", "fixed-point: jacobi (default), gauss-seidel or anderson"),
    listFlag("--box <ranges>", "fixed-point: prove a contraction on a box: x=-1..1,y=-1..1"),
    flag("--certify", "prove that the root is there, and show its proven digits", "compare", "csv"),
    ...STOPPING,
    ...ITERATION_OUTPUT,
    flag(
      "--batch <table>",
      "solve once for each row of parameters or starts",
      "table",
      "plot",
      "compare",
      "certify",
    ),
    flag("--threads <count>", "batch: the most threads (default: one for each core)"),
  ],
  examples: [
    '"x^2 + y^2 = 4" "x*y = 1" --start x=2,y=0.5',
    "system.eqs --method steepest-descent,newton --table",
    '"x = cos(x)" --method fixed-point --box x=0..1',
    '"x^2 = 2" --certify',
    "power-flow.eqs --data buses.csv --data lines.csv",
    "model.eqs --sweep A=1..10:19 --show Q,eff --plot q.svg",
    'model.eqs "Q = 5000" --free A',
    "model.eqs --sensitivity --uncertainty A=0.1,U=5%",
    '"param a; x^3 + x = a" --batch rows.csv',
  ],
};
