// The generated JavaScript, Python and C are run, and compared with `compile`.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { compile, generateCode } from "zeroset";

const folder = mkdtempSync(join(tmpdir(), "zeroset-code-"));
afterAll(() => rmSync(folder, { recursive: true }));

const works = (command, ...args) => spawnSync(command, args).status === 0;
const python = ["python3", "/usr/bin/python3"].find((command) => works(command, "-c", "import scipy"));
const compiler = ["cc"].find((command) => works(command, "--version"));
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
const numbers = (output) =>
  output
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ").map(Number));

/** Each takes pieces of code with their points, and gives F followed by J for each. */
const RUNNERS = {
  javascript: (cases) =>
    cases.map(({ code, x }) =>
      new Function("x", `"use strict";${code}return [residual(x), jacobian(x)].flat(2);`)(x),
    ),
  python(cases) {
    writeFileSync(join(folder, "cases.json"), JSON.stringify(cases));
    const script = `import json, warnings
warnings.simplefilter("ignore")
for case in json.load(open("cases.json")):
    scope = {}
    exec(case["code"], scope)
    print(*scope["residual"](case["x"]), *scope["jacobian"](case["x"]).ravel())`;
    return numbers(run(python, "-c", script));
  },
  c(cases) {
    const units = cases.map(({ code }, k) =>
      code.replace(/\b(residual|jacobian|params|default_params)\b(?!_)/g, `$1${k}`),
    );
    const calls = cases.map(({ code, x, rows }, k) => {
      const tail = code.includes("struct params") ? ", NULL" : "";
      const count = rows * (1 + x.length);
      return `{ double x[] = {${x}}, out[${count}]; residual${k}(x, out${tail}); jacobian${k}(x, out + ${rows}${tail});
        for (int i = 0; i < ${count}; i++) printf("%.17g ", out[i]);
        puts(""); }`;
    });
    writeFileSync(
      join(folder, "main.c"),
      `#include <stdio.h>\n${units.join("\n")}\nint main(void) {\n${calls.join("\n")}\n}\n`,
    );
    run(compiler, "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "main.c", "-o", "main", "-lm");
    return numbers(run(join(folder, "main")));
  },
};

const COMMON =
  `sin cos tan sec csc cot asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log10 log2 log1p sqrt cbrt abs
  sign floor ceil round sech csch coth acot asec acsc sind cosd tand asind acosd atand radians degrees normpdf`.split(
    /\s+/,
  );
const SPECIAL = {
  javascript: [],
  c: ["erf", "erfc", "normcdf"],
  python: "erf erfc normcdf norminv gamma lgamma digamma lambertw".split(" "),
};

function randomSystems(language) {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      fc.constantFrom("lambda", "θ", "x", "x", "k", "c[2]", "2", "3", "0.37", "pi"),
      fc
        .tuple(tie("term"), fc.constantFrom("+", "-", "*", "/", "^"), tie("term"))
        .map(([a, op, b]) => `(${a} ${op} ${b})`),
      tie("term").map((a) => `(-${a})`),
      fc
        .tuple(fc.constantFrom(...COMMON, ...SPECIAL[language]), tie("term"))
        .map(([name, a]) => `${name}(0.61*${a})`),
      fc
        .tuple(fc.constantFrom("min", "max", "hypot", "atan2", "mod"), tie("term"), tie("term"))
        .map(([name, a, b]) => `${name}(${a}, 1.13*${b})`),
      fc
        .tuple(fc.constantFrom("x < 1", "not x > θ", "x > 0 and θ != 1 or k <= 0"), tie("term"), tie("term"))
        .map((parts) => `if(${parts})`),
    ),
  }));
  const head = "param k = 1.3, c = [4, -0.7]; var lambda, θ, x";
  return fc
    .sample(fc.tuple(term, term), { seed: 16, numRuns: 250 })
    .map(([a, b]) => `${head}; x*${a} = ${b}; θ + lambda*${a}`);
}

const FIXED = [
  "param n = 40, h = 1/(n + 1), lambda = 2; var u[-1..n]; u[-1] = 0; u[n] = 1; for i in 0..n-1: u[i-1] - 2u[i] + u[i+1] + h^2*lambda*exp(u[i])",
  "param A = [[4, 1], [2, 3]]; var x[1..2]; B = 7; for i in 1..2: sum(j in 1..2: A[i, j]*x[j]^2) = B",
  "var np, Math, f, J, t1, p, int, theta, θ, λ, NAN, residual, exp, 速度, é, __proto__, k; np*Math*f*J*t1*p*int*theta*θ*λ*NAN*residual*exp*速度*é*__proto__*k",
  "sum(i in 1..3000: x/(i + y)) = 1e21/1e20; y = 1/2",
  "1/(1 + exp(900x)) + (-y)^2 - y^2^-1",
];

describe.each([
  ["javascript", true],
  ["python", python],
  ["c", compiler],
])("%s", (language, tool) => {
  // CI installs both tools.
  it.runIf(tool ?? process.env.CI)("agrees with compile", () => {
    const cases = [...FIXED, ...randomSystems(language)].flatMap((text, k) => {
      const system = compile(text);
      const x = system.variables.map((_, j) => 0.83 + 0.29 * Math.sin(j + 1));
      const expected = [...system.residual(x), ...system.jacobian(x).flat()];
      const isTame = k < FIXED.length || expected.every((value) => Math.abs(value) < 1e5);
      return isTame
        ? [{ text, x, expected, rows: system.equationCount, code: generateCode(text, { language }) }]
        : [];
    });
    expect(cases.length).toBeGreaterThan(120);
    RUNNERS[language](cases).forEach((values, k) => {
      const { expected, text } = cases[k];
      expect(values, text).toEqual(
        expected.map((value) => expect.closeTo(value, 9 - Math.log10(1 + Math.abs(value)))),
      );
    });
  });
});

it.runIf(python ?? process.env.CI)("gives SciPy's fsolve what it takes, parameters included", () => {
  const code = generateCode("param r, k = 1; x^2 + y^2 = r^2; x*y = k", { language: "python" });
  const script = `${code}\nfrom scipy.optimize import fsolve\nprint(*fsolve(residual, [2, 0.5], args=(2,), fprime=jacobian))`;
  expect(numbers(run(python, "-c", script))[0]).toEqual([
    expect.closeTo(1.93185165, 7),
    expect.closeTo(0.51763809, 7),
  ]);
});

it("names shared parts, and takes parameters as arguments that others follow", () => {
  expect(generateCode("param k = 3, d = 2k; exp(x*θ) = d; x*exp(x*θ) = 1", { language: "javascript" })).toBe(
    `// The left side minus the right side of each equation.
function residual(x_, k = 3) {
  const [x, theta] = x_;
  const t1 = Math.exp(x * theta);
  return [
    t1 - 2 * k,
    x * t1 - 1,
  ];
}

// A row for each equation, and a column for each unknown.
function jacobian(x_, k = 3) {
  const [x, theta] = x_;
  const t1 = x * theta;
  const t2 = Math.exp(t1);
  return [
    [theta * t2, x * t2],
    [(1 + t1) * t2, x ** 2 * t2],
  ];
}
`,
  );
});

it.each([
  ["erf(x)", "javascript", /JavaScript has no "erf"/],
  ["normcdf(x)", "javascript", /JavaScript has no "normcdf"/],
  ["gamma(x) = 3", "c", /C99 has no "digamma", which the derivative needs/],
  ["interp(x, [1, 2], [3, 4])", "python", /no "interp"/],
  ["param n; sum(i in 1..n: x)", "c", /"n" shapes the system/],
  ["x", "pyton", /Did you mean "python"/],
])("refuses %s in %s", (text, language, message) => {
  expect(() => generateCode(text, { language })).toThrow(message);
});
