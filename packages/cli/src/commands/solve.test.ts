import { solve } from "@zeroset/solvers";
import { describe, expect, test } from "vitest";
import { TEXTBOOK, json, run } from "../testing/run.js";

const cells = (line: string): string[] => line.trim().split(/\s+/);

test("prints the root by name", async () => {
  const { code, out } = await run(["solve", "x^2 + y^2 = 25", "x - y = 1", "--start", "5,5"]);
  expect(code).toBe(0);
  expect(out).toMatch(/^Converged in \d iterations .*\n {2}x = 4\n {2}y = 3\n$/);
});

test("--json is the library's result, with warnings apart", async () => {
  const { out, err } = await run(["solve", "1/2x = 1", "--json"]);
  const result = solve("1/2x = 1");
  expect(JSON.parse(out)).toEqual({ ...result, x: [...result.x] });
  expect(err).toBe(`warning: ${result.warnings[0]}\n`);
});

test("no root exits with 1, and is never printed as one", async () => {
  expect(await run(["solve", "x^2 + 1"])).toMatchObject({
    code: 1,
    out: expect.stringMatching(/^No root found/),
  });
  expect(await run(["solve", "x^2 + 1", "--csv"])).toMatchObject({ code: 1, out: "x\n" });
  expect(await json(["solve", "x^2 + 1", "--certify"])).not.toHaveProperty("certificate");
});

test("a huge root is abridged, but not in JSON or CSV", async () => {
  const argv = ["solve", "var u[1..5000]; for i in 1..5000: u[i] = i"];
  const all = Array.from({ length: 5000 }, (_, k) => k + 1);
  expect((await run(argv)).out.split("\n").length).toBeLessThan(30);
  expect((await json(argv)).x).toEqual(all);
  expect((await run([...argv, "--csv"])).out.split("\n")[1]).toBe(all.join());
});

describe("outputs", () => {
  const argv = ["solve", "let area = w*h; let half = area/2; w + h = 7; w - h = 1"];

  test("follow the unknowns in every form", async () => {
    expect((await run(argv)).out).toMatch(/h = 3\n {2}w = 4\nOutputs:\n {2}area = 12\n {2}half = 6\n$/);
    expect((await run([...argv, "--csv"])).out).toBe("h,w,area,half\n3,4,12,6\n");
    expect(await json(argv)).toMatchObject({ values: { h: 3, w: 4 }, outputs: { area: 12, half: 6 } });
  });

  test("--show picks among them and the unknowns", async () => {
    expect((await run([...argv, "--show", "half,w", "--csv"])).out).toBe("half,w\n6,4\n");
    expect((await run([...argv, "--show", "aera"])).err).toContain('Did you mean "area"?');
  });
});

test.each(["A = 4", "param A = 4"])("--free seeks the input of %s that meets a goal", async (known) => {
  const { values, certificate } = await json([
    "solve",
    known,
    "Q = 350*A^2",
    "Q = 1400",
    "--free",
    "A",
    "--certify",
  ]);
  expect([values.A, certificate.verdict]).toEqual([expect.closeTo(2, 12), "unique-root"]);
});

describe("--table", () => {
  test("shows the textbook's iterates, and that Newton's method is quadratic", async () => {
    const lines = (await run(["solve", "-", "--method", "newton", "--table"], TEXTBOOK)).out.split("\n");
    expect(cells(lines[0])).toEqual(["k", "x1", "x2", "x3", "residual", "step", "order"]);
    expect(Number(cells(lines[2])[1])).toBeCloseTo(0.49986967, 8);
    expect(cells(lines[6]).at(-1)).toBe("2.00");
  });

  test("shows that Newton's method is linear at a double root", async () => {
    const { out } = await run(["solve", "(x - 3)^2", "--method", "newton", "--table", "--csv"]);
    expect(Number(out.split("\n")[10].split(",").at(-1))).toBeCloseTo(1, 6);
  });

  test("with --max-iterations ends on the last iterate, even if an earlier one was better", async () => {
    const { code, out } = await run([
      "solve",
      "x^3 - 2x + 2",
      "--method",
      "newton",
      "--start",
      "0.5",
      "--max-iterations",
      "1",
      "--table",
    ]);
    expect([code, out]).toEqual([
      1,
      expect.stringMatching(/\n\nIterate 1:\n {2}x = 1\.4\nStopped by --max-iterations 1/),
    ]);
  });

  test("names the methods of a chain, and finds that a zigzag is linear", async () => {
    const chain = ["--method", "steepest-descent,newton", "--max-iterations", "30"];
    const { out } = await run(["solve", "-", ...chain, "--table"], TEXTBOOK);
    expect(cells(out.split("\n")[30]).slice(-2)).toEqual(["1.00", "steepest-descent"]);
    expect(out).toMatch(/ g +alpha .*method\n.*steepest-descent\n[^]*newton\n\nConverged/);
  });
});

test("the secant method takes the textbook's steps", async () => {
  const starts = ["--start", "1", "--second-start", "2"];
  const { history } = await json(["solve", "x^2 = 2", "--method", "secant", ...starts, "--table"]);
  expect(history.slice(0, 4).map(({ x }) => x[0])).toEqual(
    [1, 2, 4 / 3, 7 / 5].map((x) => expect.closeTo(x, 14)),
  );
});

test.each([
  ["euler", 2.5],
  ["midpoint", 1 + 3 / 3.5],
])("continuation integrates x' = 3/(2x) by %s, and shows no order", async (integrator, end) => {
  const argv = ["solve", "x^2 = 4", "--method", "continuation", "--integrator", integrator, "--table"];
  expect((await json([...argv, "--steps", "1"])).history[1].x[0]).toBeCloseTo(end, 14);
  const path = (await run([...argv, "--steps", "8", "--csv"])).out
    .split("\n")
    .slice(0, 10)
    .map((line) => line.split(","));
  expect(path.map((row) => row[path[0].indexOf("order")]).join("")).toBe("order");
});

test("--compare runs each method from the start", async () => {
  const results = await json(["solve", "-", "--compare", "newton,broyden", "--table"], TEXTBOOK);
  expect(results.map(({ method, history }) => [method, history[0].x])).toEqual([
    ["newton", [0.1, 0.1, -0.1]],
    ["broyden", [0.1, 0.1, -0.1]],
  ]);
});

describe("--certify", () => {
  test("prints digits that are right", async () => {
    const { out } = await run(["solve", "x^2 = 2", "--certify"]);
    const [, text, digits] = /x = (\S+) +\((\d+) digits\)/.exec(out) ?? [];
    expect(Number(digits)).toBeGreaterThanOrEqual(13);
    expect(text).toBe(Math.SQRT2.toPrecision(Number(digits)));
  });

  test("keeps the root of a system that is too large to prove", async () => {
    const result = await json(["solve", "var u[1..5000]; for i in 1..5000: u[i] = i", "--certify"]);
    expect(result).toMatchObject({ converged: true, certificate: { verdict: "unknown" } });
  });

  test.each([
    ["x = a", "a=1-0.999999"],
    ["x = a - 1", "a=1.00000100000000000"],
    ["param a[1..2]; x = a[1]", "a=[1-0.999999, 2]"],
  ])("proves %s with %s as typed, not as rounded", async (system, param) => {
    const [lower, upper] = (await json(["solve", system, "--param", param, "--certify"])).certificate.box.x;
    expect([lower <= 1e-6, upper >= 1e-6]).toEqual([true, true]);
  });

  test("claims nothing at a double root", async () => {
    const { out } = await run(["solve", "(x - 3)^2", "--certify"]);
    expect(out).toContain("Not certified");
    expect(out).not.toContain("digits)");
  });
});

describe("fixed-point", () => {
  const DOTTIE = 0.7390851332151607;
  const argv = ["solve", "x = cos(x)", "--method", "fixed-point"];

  test("Anderson's update is the quicker", async () => {
    const [plain, anderson] = [await json(argv), await json([...argv, "--update", "anderson"])];
    expect(anderson.x[0]).toBeCloseTo(DOTTIE, 12);
    expect(anderson.iterations).toBeLessThan(plain.iterations / 2);
  });

  test("--bounds hold the iterates", async () => {
    const { history } = await json([...argv, "--bounds", "x=0.6..0.8", "--box", "x=0..1", "--table"]);
    expect(history.filter(({ x }) => x[0] < 0.6 || x[0] > 0.8)).toEqual([]);
  });

  test("--box gives K, and bounds that hold", async () => {
    const boxed = [...argv, "--box", "x=0..1"];
    expect((await json(boxed)).contraction).toMatchObject({
      verdict: "contraction",
      constant: expect.closeTo(Math.sin(1), 1),
    });
    const [header, ...rows] = (await run([...boxed, "--table", "--csv"])).out
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    expect(header.at(-1)).toBe("bound");
    for (const row of rows) expect(Math.abs(Number(row[1]) - DOTTIE)).toBeLessThanOrEqual(Number(row.at(-1)));
    expect((await run([...argv, "--box", "x=0..0.5"])).out).toContain("No contraction was shown");
  });
});
