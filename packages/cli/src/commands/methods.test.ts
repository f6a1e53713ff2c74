import { describe, expect, test } from "vitest";
import { file, json, refusal, run } from "../testing/run.js";

const near = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe("minimize", () => {
  test.each(["x^2 + y^2; x + y >= 1", "x^2 + y^2 s.t. x + y >= 1"])(
    "knows a constraint in %j",
    async (text) => {
      expect((await run(["minimize", text])).err).toContain("Constraints are not supported");
    },
  );

  test.each(["", "y = ", "f(x) = "])("prints the point and the value of %s(x - 2)^2 + 3", async (head) => {
    const { code, out } = await run(["minimize", `${head}(x - 2)^2 + 3`]);
    expect([code, out]).toEqual([0, expect.stringMatching(/x = 2\nLocal minimum: 3\n$/)]);
  });

  test("an unbounded descent is no answer", async () => {
    expect((await run(["minimize", "-x^2"])).code).toBe(1);
  });
});

describe("fit", () => {
  test("gives the least-squares line with its errors", async () => {
    const { out } = await run(["fit", "y = a + b*t", "--data", "-"], "t,y\n0,0\n1,2\n2,1\n");
    expect(out).toMatch(/a +0\.5 +1\.118\n +b +0\.5 +0\.86603\nResidual sum of squares 1\.5; 3 rows/);
  });

  test("points to a column that the model may have meant", async () => {
    const table = "x,time,y\n1,1,2\n2,4,3\n3,2,5\n4,7,6\n";
    const { err } = await run(["fit", "y = a*x + b*t", "--data", "-"], table);
    expect(err).toContain('"time"');
  });

  test.each([[[]], [["--start", "a=90,k=0.1"]]])(
    "advises --column for a heading that is spelt out %j",
    async (flags) => {
      const { err } = await run(
        ["fit", "T = a*exp(-k*t)", "--data", "-", ...flags],
        "Time,T\n0,90\n10,59\n20,41\n30,33",
      );
      expect(err).toContain('--column "t=Time"');
    },
  );

  test("reads weights from a column", async () => {
    const { x } = await json(
      ["fit", "y = c", "--data", "-", "--weights", "Weight (1/s²)"],
      "y,Weight (1/s²)\n0,1\n4,3\n",
    );
    expect(x).toEqual(near([3]));
  });

  test("an error that is not determined does not look like a number", async () => {
    const argv = ["fit", "y = (a + b)*t", "--data", file("a.csv", "t,y\n1,2\n2,4.1\n3,5.9\n")];
    expect((await json(argv)).standardErrors).toEqual({ a: "Infinity", b: "Infinity" });
    expect((await run(argv)).out).toContain("not determined");
  });
});

describe("trace", () => {
  const argv = ["trace", "x^3 - x = p", "--parameter", "p", "--range", "-1,1"];
  const fold = 2 / (3 * Math.sqrt(3));

  test("lists the folds", async () => {
    const { code, out } = await run(argv);
    expect(code).toBe(0);
    expect([...out.matchAll(/fold at p = (\S+):/g)].map(([, p]) => Number(p))).toEqual(near([fold, -fold]));
  });

  test("--csv has every point, with its event", async () => {
    const [header, ...rows] = (await run([...argv, "--csv"])).out.trim().split("\n");
    expect(header).toBe("p,x,branch,stable,event");
    expect(rows).toHaveLength((await json(argv)).points.length);
    expect(rows.filter((row) => row.endsWith(",fold")).map(parseFloat)).toEqual(near([fold, -fold]));
  });

  test("--show picks the columns", async () => {
    expect((await run([...argv, "y = 2x", "--show", "y", "--csv"])).out).toMatch(/^p,y,branch,/);
  });

  test("a curve that is cut short is no answer", async () => {
    expect((await run([...argv, "--max-points", "5"])).code).toBe(1);
  });
});

describe("roots", () => {
  test("lists each root once", async () => {
    const argv = ["roots", "x^2 = 4", "y = x", "--box", "x=-5..5", "--box", "y=[-5, 5]"];
    expect((await json(argv)).roots.map(({ x }) => x)).toEqual([near([-2, -2]), near([2, 2])]);
    expect((await run(argv)).out).toMatch(/1 +-2\.0+ +-2\.0+\n +2 +2\.0+ +2\.0+\n/);
  });

  test.each(["--box", "--bounds"])("takes the ends of %s as typed", async (flag) => {
    expect((await json(["roots", "x = 0.1", flag, "x=1.1-1..1"])).roots).toHaveLength(1);
  });

  test("says what is undecided, and exits with 1 if there is no root", async () => {
    expect((await run(["roots", "(x - 1)^2*(x + 1)", "--box", "x=-3..3"])).out).toContain(
      "Not complete: 1 box",
    );
    expect((await run(["roots", "var x in [-1, 1]; x^2 + 1"])).code).toBe(1);
  });
});

describe("linear", () => {
  test.each([
    [["4,1; 1,3", "--rhs", "1,2"]],
    [["[[4, 1], [1, 3]]", "--rhs", "1 2", "--method", "steepest-descent"]],
    [["4,1; 1,3", "1,2"]],
    [["4 1 1", "1 3 2"]],
    [["4,1; 1,3", "--rhs", "-"]],
  ])("%j", async (argv) => {
    expect((await json(["linear", ...argv], "b\n1\n2\n")).x).toEqual(near([1 / 11, 7 / 11]));
  });

  test.each([
    ["1,2;3,4", [-4, 4.5]],
    ["1,2;2,1", [7 / 3, 4 / 3]],
    ["0,1;1,0", [6, 5]],
  ])("solves %s by LU", async (matrix, x) => {
    expect(await json(["linear", matrix, "--rhs", "5,6"])).toMatchObject({ method: "lu", x: near(x) });
  });

  test.each([
    ["5,6", "there is no solution"],
    ["3,6", "infinitely many"],
  ])("a singular matrix with b = %s is no answer", async (rhs, cause) => {
    expect(await run(["linear", "1,2;2,4", "--rhs", rhs])).toMatchObject({
      code: 1,
      out: expect.stringContaining(cause),
    });
  });

  test.each([
    [["4,1; 1,3"], "no right-hand side"],
    [["4,1; 1", "--rhs", "1,2"], "Row 2 has 1 number"],
    [["4,1; 2,3", "--rhs", "1,2", "--method", "conjugate-gradient"], "not symmetric"],
    [["1,2; 2,1", "--rhs", "1,2", "--method", "steepest-descent"], "not positive definite"],
    [["2x = 1"], "zeroset solve"],
  ])("refuses %j", async (argv, cause) => {
    expect(await refusal(["linear", ...argv])).toContain(cause);
  });
});

describe("eigen", () => {
  test("gives all of a symmetric matrix, and the dominant one of any other", async () => {
    expect((await json(["eigen", "2,1; 1,2"])).eigenvalues).toEqual(near([1, 3]));
    expect((await json(["eigen", "-5,1; 0,2"])).eigenvalue).toBeCloseTo(-5, 9);
    expect(await refusal(["eigen", "-5,1; 0,2", "--method", "symmetric"])).toContain("not symmetric");
  });

  test("says when none dominates", async () => {
    expect(await run(["eigen", "0,1; 1,0", "--method", "power"])).toMatchObject({
      code: 1,
      out: expect.stringContaining("No eigenvalue dominates"),
    });
  });
});
