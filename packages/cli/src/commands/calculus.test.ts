import { describe, expect, test } from "vitest";
import { TEXTBOOK, file, json, refusal, run } from "../testing/run.js";

describe("eval", () => {
  test.each([
    [["-x^2 + 1", "--at", "x=3"], -8],
    [["x - y", "--start", "5,2"], 3],
    [["y = x^3", "--at", "x=2"], 8],
    [["y = x^3", "--at", "x=2,y=9"], [1]],
    [["x - y", "--at", "5,2", "--variables", "y,x"], -3],
    [["param k = 2; k*x", "--at", "x=3"], [6]],
    [["e^2", "--at", "e=3"], 9],
    [["sum(i in 1..n: x[i])", "--at", "n=3,x=[1,2,4]"], 7],
    [
      ["x + y = 1", "x*y", "--at", "x=2,y=3"],
      [4, 6],
    ],
    [["param k = 2; var x = 5; k*x", "--at", "k=3"], [15]],
  ])("%j", async (argv, value) => {
    expect(await json(["eval", ...argv])).toEqual(value);
  });

  test("prints the number alone", async () => {
    expect(await run(["eval", "0.1 + 0.2"])).toEqual({ code: 0, out: "0.3\n", err: "" });
  });

  test("a value that is not finite is no answer, and no JSON number", async () => {
    expect(await run(["eval", "1/0", "--json"])).toMatchObject({ code: 1, out: '"Infinity"\n' });
    expect((await run(["eval", "log(x - 4) = 0", "--at", "x=1"])).err).toContain("log of -3");
  });

  test("a name is never given a value unasked", async () => {
    expect(await refusal(["eval", "x + y", "--at", "x=1"])).toContain('"y" has no value');
    expect(await refusal(["eval", "var y; x = y", "--at", "x=1"])).toContain('"y" has no value');
  });
});

describe("diff", () => {
  test.each([
    [["x^3"], "3*x^2"],
    [["x^2*y", "y"], "x^2"],
    [["x^2*y", "--wrt", "y"], "x^2"],
    [["x^2*y"], { x: "2*x*y", y: "x^2" }],
    [["a*x^2", "--param", "a=3", "--at", "x=2"], 12],
    [["param a = 2; a^2*x", "--wrt", "a", "--at", "x=3"], 12],
    [["x^2*y", "--gradient", "--at", "1,2"], { x: 4, y: 1 }],
    [
      ["x^2*y", "--hessian"],
      [
        ["2*y", "2*x"],
        ["2*x", "0"],
      ],
    ],
    [
      ["var y, x; x^2*y", "--hessian", "--at", "x=1,y=2"],
      [
        [0, 2],
        [2, 4],
      ],
    ],
    [
      ["x*y", "x - y", "--at", "x=2,y=3"],
      [
        [3, 2],
        [1, -1],
      ],
    ],
    [
      ["x*y", "x - y", "--wrt", "y"],
      [["x"], ["-1"]],
    ],
  ])("%j", async (argv, derivatives) => {
    expect(await json(["diff", ...argv])).toEqual(derivatives);
  });

  test("a Hessian's formulas agree with its numbers, even where e is the user's name", async () => {
    const argv = ["diff", "var e, u[1..2]; e^u[2]*u[1]", "--hessian"];
    const at = ["--at", "e=2,u[1]=3,u[2]=5"];
    const values = await Promise.all((await json(argv)).flat().map((entry) => json(["eval", entry, ...at])));
    expect(values).toEqual((await json([...argv, ...at])).flat().map((value) => expect.closeTo(value, 9)));
  });

  test("--latex prints a matrix", async () => {
    const { out } = await run(["diff", "x*y", "x + y", "--latex"]);
    expect(out).toBe("\\begin{bmatrix}\n  y & x \\\\\n  1 & 1\n\\end{bmatrix}\n");
  });

  test("a name that is not there gives zero, with a warning", async () => {
    expect(await run(["diff", "theta^2", "--wrt", "Theta"])).toMatchObject({
      out: "0\n",
      err: expect.stringContaining('"theta"?'),
    });
  });

  test.each([
    [["y = x^3"], "dy/dx = 3*x^2"],
    [["y = x^3", "x", "--at", "x=2"], "dy/dx = 12"],
    [["g(t) = t^2 - 2"], "dg/dt = 2*t"],
    [["f(x, y) = x^2*y", "--wrt", "y", "--at", "x=3,y=1"], "df/dy = 9"],
    [["param a = 2; z = a*x*y"], "dz/dx = a*y\ndz/dy = a*x"],
    [["y = x^3", "--hessian"], "# columns: x\n6*x"],
    [["y = x^3", "--latex"], "\\frac{dy}{dx} = 3 x^{2}"],
    [["y = x^3", "--jacobian"], "# columns: x, y\n-3*x^2, 1"],
    [["x^3 = 0"], "3*x^2"],
    [["5"], "0"],
  ])("%j prints %j", async (argv, text) => {
    expect(await run(["diff", ...argv])).toEqual({ code: 0, out: `${text}\n`, err: "" });
  });

  test.each([[["2y = x^3"]], [["y = x^3", "--wrt", "y"]], [["y = x^3", "--at", "x=1,y=1"]]])(
    "%j shows how the equation is read",
    async (argv) => {
      expect((await run(["diff", ...argv])).err).toContain("y - (x^3)");
    },
  );

  test("--code prints a program that runs", async () => {
    const { out } = await run(["diff", "param k = 3; k*x^2*y = 1", "x = y", "--code", "js"]);
    const { residual, jacobian } = new Function(`${out}; return { residual, jacobian };`)();
    expect([[...residual([1, 2])], [...jacobian([1, 2])[0]]]).toEqual([
      [5, -1],
      [12, 3],
    ]);
    expect((await run(["diff", "x^2", "--code", "Python"])).out).toContain("def jacobian(");
    expect(await refusal(["diff", "x^2", "--code", "fortran"])).toContain("javascript, python, c");
  });

  test("a system has no Hessian", async () => {
    expect(await refusal(["diff", "x*y", "x + y", "--hessian"])).toContain("one expression");
  });
});

describe("check", () => {
  const system = ["x^2*atan2(y, x)", "x - y"];
  const [a, b] = ["2x*atan2(y, x) - x^2*y/(x^2 + y^2)", "x^3/(x^2 + y^2)"];

  test.each([
    `${a}, ${b}\n1, -1`,
    `\ufeff# mine\r\n${a},\t${b},\r\n\r\n1, -1;\r\n`,
    `${a}\t${b}\n1\t-1`,
    `${a}\t ${b}\n1 \t -1`,
    `sep=;\n${a};${b}\n1;-1\n`,
    `(${a}, ${b})\n1 -1`,
    `"${a}","${b}"\n"1",-1`,
    `"${a}" "${b}"\n"1"\t"-1"`,
    `[["${a}", "${b}"], ["1", "-1"]]`,
    `[[${a}, ${b}],\n [1, -1]]`,
    `J = np.array([\n  [${a}, ${b}],\n  [1, -1],\n])`,
    `J = [${a}, ${b};\n 1, -1];`,
  ])("reads %j", async (claim) => {
    expect(await run(["check", ...system, "--jacobian", file("mine.txt", claim)])).toMatchObject({
      code: 0,
      err: "",
    });
  });

  test.each([
    "(2x*y, x^2)",
    "<2x*y, x^2>",
    "∇f(x, y) = ⟨2x*y, x^2⟩",
    "(2x)*(y), (x^2)",
    String.raw`\nabla f = \left\langle 2xy,\, x^{2} \right\rangle`,
    String.raw`$\left( \frac{4xy}{2}, \left(x\right)^2 \right)$`,
    String.raw`\begin{pmatrix} 2xy \\ x^2 \end{pmatrix}`,
    String.raw`\left[\begin{array}{cc} 2xy & x^2 \end{array}\right]`,
    String.raw`\begin{aligned} \frac{\partial f}{\partial y} &= x^2 \\ \frac{\partial f}{\partial x} &= 2xy \end{aligned}`,
  ])("reads the gradient %s", async (claim) => {
    expect(await run(["check", "x^2*y", "--gradient", claim])).toMatchObject({ code: 0, err: "" });
    expect((await run(["check", "x^2*y + y", "--gradient", claim])).code).toBe(1);
  });

  test("reads what diff prints", async () => {
    const jacobian = (await run(["diff", TEXTBOOK])).out;
    expect((await run(["check", TEXTBOOK, "--jacobian", "-"], jacobian)).code).toBe(0);
    const latex = (await run(["diff", TEXTBOOK, "--latex"])).out;
    expect((await run(["check", TEXTBOOK, "--jacobian", "-"], latex)).code).toBe(0);
    const gradient = (await run(["diff", "x^2*y"])).out.split("\n").reverse().join("\n");
    expect((await run(["check", "x^2*y", "--gradient", "-"], gradient)).code).toBe(0);
  });

  test("shows a wrong entry, counting from 1", async () => {
    const { code, out } = await run(["check", ...system, "--jacobian", `${a}, ${b}; 1, 1`]);
    expect(code).toBe(1);
    expect(out).toMatch(/Row 2, column 2 \(df2\/dy\)\n {2}should be +-1\n[^]*sign/);
  });

  test.each([
    [["x^2*y", "--hessian", "2y, 2x; 2x, 0"], "2y, 2x; x, 0", "Row 2, column 1 (d²f/dy dx)"],
    [["x^2*y", "--at", "x=1,y=2", "--hessian", "4 2\n2 0"], "4 2\n2 1", "Row 2, column 2"],
    [
      ["sin(x)*y", "x", "--at", "1,2", "--jacobian", "1.081, 0.8415; 1, 0"],
      "1.081, 0.8425; 1, 0",
      "Row 1, column 2",
    ],
    [["param k = 1; k*x^2", "--at", "x=2,k=3", "--gradient", "12"], "4", "Entry 1"],
    [["y = sin(3x)", "--gradient", "dy/dx = 3cos(3x)"], "cos(3x)", "Entry 1 (dy/dx)"],
    [["y = x^3", "--gradient", "-3x^2, 1"], "3x^2, 1", "Entry 1 (df/dx)"],
  ])("%j is right, and %j is not", async (argv, wrong, place) => {
    expect(await run(["check", ...argv])).toMatchObject({ code: 0, err: "" });
    expect(await run(["check", ...argv.slice(0, -1), wrong])).toMatchObject({
      code: 1,
      out: expect.stringContaining(place),
    });
  });

  test("an inconclusive check does not pass", async () => {
    expect((await run(["check", "sqrt(-1 - x^2)", "--gradient", "0"])).code).toBe(1);
  });

  test.each([
    [["x^2/4", "--gradient", "0,5*x"], "decimal comma"],
    [["x*y", "--gradient", "df/dx = y, df/dz = x"], '"z"'],
    [["x*y"], "--jacobian"],
    [["x*y", "x", "--jacobian", "y, x\n(1, 0"], "Line 2 has a"],
    [["x*y", "--gradient", "mine"], 'no file "mine"'],
  ])("refuses %j", async (argv, cause) => {
    expect(await refusal(["check", ...argv])).toContain(cause);
  });
});
