import { expect, test } from "vitest";
import { run } from "./testing/run.js";

const TABLE = "x,y\n1,2\n2,5\n3,6\n";

test.each([
  [["solve", "x^2 = 2", "--start", "100", "--max-iterations", "1"], "Raise --max-iterations"],
  [["solve", "x = 3x + 1", "--method", "fixed-point"], "try --update anderson"],
  [["solve", "cos(x) = x", "--method", "fixed-point"], "use zeroset solve with no --method"],
  [["fit", "k*y = m*x", "--data", "-"], "Fix one with --param,"],
  [["check", "x + y", "x*y", "--gradient", "1, 1"], "Use --jacobian"],
  [["fit", "y = a*b*x", "--data", "-"], "Give one a fixed value"],
  [["fit", "y = a*t + b", "--data", "-"], "use --column"],
  [["trace", "x = p", "--parameter", "p", "--range", "0,1", "--max-points", "3"], "Raise --max-points"],
  [["roots", "sin(x)", "--box", "x=0..100", "--max-boxes", "2"], "raise --max-boxes"],
  [["roots", "sin(x)"], "give them in --box"],
  [
    ["linear", "1,2; 3,4", "--rhs", "1,2", "--method", "conjugate-gradient"],
    "in row 1, column 2 is 2 but the entry in row 2, column 1 is 3",
  ],
  [
    ["linear", "1,0; 0,-4", "--rhs", "1,2", "--method", "conjugate-gradient"],
    "entry in row 2, column 2 is -4",
  ],
  [["eigen", "0,1; -1,0"], "or --method symmetric"],
])("%j gives advice in the terms of the command line", async (argv, advice) => {
  const { out, err } = await run(argv, TABLE);
  expect(out + err).toContain(advice);
});
