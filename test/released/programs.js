// Programs written against release 770e721. Add to them, but change none: results.json holds what it answered.
import { readFileSync } from "node:fs";

const file = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const circle = ["x^2 + y^2 = 4", "x*y = 1"];
const start = { x: 2, y: 0.5 };
const rosenbrock = "(1 - x)^2 + 100(y - x^2)^2";
const decay = { t: [0, 1, 2, 3, 4], y: [5.1, 3, 1.9, 1.1, 0.7] };
const spd = [
  [4, 1],
  [1, 3],
];

function refusal(call) {
  try {
    return { accepted: call() };
  } catch ({ name, code, line, column }) {
    return { name, code, line, column };
  }
}

/** Text whose reading must not change as the language grows. Each is judged by its unknowns and residuals. */
const readings = [
  "param gamma = 1.4; gamma(x - 1) = 7",
  "gamma(x - 1) = gamma + 2",
  "[x + 1]*2 = 6",
  "param c = [4]; c*x = 8",
  "f(x) = x^2 - 2",
  "a(b + 1) = 4; a = 2",
  "mod = 3; round*mod = 6",
  "var len; len(x + 1) = 2; len = 4",
  "where + 1 = 2",
  "param power = 4; power(x + 1) = 2",
  "x = 1 +- 2",
  "2.*x = 3./y; y = 2.^3",
  "x = 1e-3 + 2e + e^2",
  "2xy + x(y + 1) = -x^2",
  "A = 4; Q = 350*A",
  "x**2 + np.sin(x) = Math.PI",
  "let r = sqrt(x^2 + y^2); r = 2; x = y",
  "var u[1..3]; for i in 1..3: u[i] = sum(j in 1..i: j*u[j]) - prod(j in 1..2: j)",
  "degrees*2 = radians; radians = 4",
  "spline + interp = 1; spline = 3",
];

const stored = ["bratu", "circle-hyperbola", "diode", "equilibrium", "linkage", "pipes", "three-equations"];

/** Each takes the package and returns what its author would read. */
export const programs = {
  ...Object.fromEntries(
    readings.map((text) => [
      `reads ${text}`,
      ({ compile }) => {
        const system = compile(text);
        const { variables } = system;
        return { variables, residual: system.residual(variables.map((_, j) => 1.25 + j / 2)) };
      },
    ]),
  ),
  ...Object.fromEntries(
    stored.map((name) => [`opens ${name}.eqs`, (z) => z.solve(file(`test/released/files/${name}.eqs`))]),
  ),
  ...Object.fromEntries(
    ["newton", "broyden", "homotopy", "trust-region", "levenberg-marquardt"].map((method) => [
      `solve by ${method}`,
      (z) => {
        const result = z.solve(circle, { start, method, history: true });
        return { result, firstSteps: result.history.slice(0, 3).map(({ x }) => x) };
      },
    ]),
  ),
  "solve by a chain": (z) => z.solve(circle, { start, method: ["steepest-descent", "newton"] }),
  "solve with every option": (z) =>
    z.solve("param k = 1; x^2 = k; y = 2x", {
      params: { k: 9 },
      start: [1, -1],
      variables: ["y", "x"],
      bounds: { x: [-5, 0] },
      tolerance: 1e-12,
      maxIterations: 50,
      timeLimitMs: 60_000,
      signal: new AbortController().signal,
      onIteration() {},
    }),
  "solve code": (z) => z.solve({ residual: (x, out) => void (out[0] = x[0] ** 2 - 2) }, { start: [1] }),
  "solve code with a Jacobian": (z) =>
    z.solve({ residual: (x) => [x[0] ** 2 - 2], jacobian: (x) => [[2 * x[0]]] }, { start: { a: 1 } }),
  "solve with no root": (z) => {
    const { converged, variables } = z.solve("x^2 + 1");
    return { converged, variables };
  },
  "solve out of steps": (z) => z.solve(circle, { start, method: "newton", maxIterations: 1 }),
  "solve when aborted": (z) => z.solve(circle, { start, signal: { aborted: true } }),
  "a result as JSON": (z) => JSON.parse(JSON.stringify(z.solve(circle, { start }))),
  createSolver: (z) => {
    const solver = z.createSolver("param a; x^3 + x = a", { params: { a: 2 } });
    return [
      solver.solve(),
      solver.solve({ params: { a: 10 }, start: { x: 3 } }),
      solver.solve({ start: [0] }),
    ];
  },
  expressions: (z) => ({
    value: z.evaluate("-x^2 + params", { x: 2, params: 1 }),
    text: [z.format(z.parse("2x^2+1/(y*z)")), String(z.parse("a*b")), JSON.stringify(z.parse("a*b"))],
    simplified: z.format(z.simplify("x + x + 0*1")),
    latex: z.toLatex("sqrt(x)/2"),
    names: z.freeVariables("b*x + a"),
    warned: [z.parse("1/2x").warnings.length, z.parseSystem("x = 1").warnings.length],
  }),
  derivatives: (z) => ({
    formula: z.format(z.derivative("x^3 + sin(x)", "x")),
    gradient: [z.gradient("x^2*y", { x: 1, y: 2 }), z.gradient("x^2*y", [1, 2], { mode: "forward" })],
    hessian: z.hessian("x^2*y", { x: 1, y: 2 }),
    directional: z.directionalDerivative("x^2*y", [1, 2], { x: 1, y: 1 }),
  }),
  compile: (z) => {
    const system = z.compile(z.parseSystem(circle), { variables: ["y", "x"] });
    const at = [1, 2];
    return {
      counts: [system.variables, system.equationCount, system.warnings],
      values: [system.residual(at), system.jacobian(at), system.sparseJacobian(at), system.merit(at)],
      products: [system.jvp(at, [1, 0]), system.vjp(at, [1, 0]), system.meritGradient(at)],
      solved: z.solve(system, { start }),
    };
  },
  checkers: (z) => [
    z.checkGradient("x^2*y", ["2x*y", "x^2"], { seed: 1 }).verdict,
    z.checkJacobian(circle, ([x, y]) => [
      [2 * x, 2 * y],
      [y, x],
    ]).verdict,
    z.checkGradient("sin(3x)", ["cos(3x)"]).mismatches.map(({ row, column, variable, expected }) => ({
      row,
      column,
      variable,
      expected,
    })),
  ],
  fixedPoint: (z) => ["jacobi", "anderson"].map((update) => z.fixedPoint("x = cos(x)", { update })),
  minimize: (z) =>
    ["auto", "bfgs", "newton"].map((method) => z.minimize(rosenbrock, { start: [-1.2, 1], method })),
  fit: (z) => z.fit("y = a*exp(-k*t)", decay, { start: { a: 5, k: 1 }, weights: [1, 1, 2, 2, 1] }),
  trace: (z) => {
    const result = z.trace("x^3 - x = p", { parameter: "p", range: [-1, 1] });
    return { ...result, points: result.points.slice(0, 1) };
  },
  certify: (z) => [z.certify("x^2 = 2", [Math.SQRT2]), z.certify("x^2 = 0", [0])],
  findRoots: (z) => z.findRoots(circle, { box: { x: [0, 5], y: [0, 5] }, maxBoxes: 10_000 }),
  checkContraction: (z) => z.checkContraction("x = cos(x)", { box: { x: [0, 1] }, start: [0.5] }).verdict,
  matrices: (z) => [z.solveSpd(spd, [1, 2]), z.powerMethod(spd), z.symmetricEigen(spd)],
  refusals: (z) =>
    [
      () => z.parse("x +* 2"),
      () => z.parse("sin 2x"),
      () => z.evaluate("x + y", { x: 1 }),
      () => z.solve("x = 1", { method: "none" }),
      () => z.solve("var u[1..2]; u[3] = 1; u[1] = 1"),
      () => z.solveSpd(spd, [1]),
    ].map(refusal),
};

const three = "test/released/files/three-equations.eqs";

/** Arguments of the command. With --json the whole output is held; otherwise the exit code and a CSV's header. */
export const commands = [
  ["solve", ...circle, "--start", "x=2,y=0.5", "--json"],
  ["solve", three, "--method", "broyden", "--initial-jacobian", "exact", "--tolerance", "1e-12", "--json"],
  ["solve", three, "--method", "homotopy", "--steps", "2", "--time-limit", "60", "--table", "--json"],
  ["solve", three, "--compare", "newton,broyden", "--json"],
  ["solve", three, "--csv"],
  ["solve", three, "--table", "--csv"],
  ["solve", three, "--method", "newton", "--max-iterations", "2", "--json"],
  ["solve", "x^2 = k", "--param", "k=2", "--bounds", "x=0..inf", "--variables", "x", "--certify", "--json"],
  ["solve", "x = cos(x)", "--method", "fixed-point", "--update", "gauss-seidel", "--json"],
  ["solve", "param a; x^3 + x = a", "--batch", "test/released/files/rows.csv", "--threads", "1"],
  ["solve", "param a; x^3 + x = a", "--batch", "test/released/files/rows.csv", "--json"],
  ["solve", "x^2 + 1"],
  ["solve", "x +* 1"],
  ["check", "x^2*y", "x - y", "--jacobian", "2x*y, x^2; 1, -1", "--json"],
  ["check", "sin(3x)", "--gradient", "cos(3x)"],
  ["diff", "x*sin(a*x)", "--wrt", "x", "--json"],
  ["diff", "x^2*y", "--hessian", "--at", "x=1,y=2", "--json"],
  ["diff", "x^2*y", "--hessian", "--json"],
  ["diff", ...circle, "--jacobian", "--latex", "--json"],
  ["eval", "-x^2 + sin(y)", "--at", "x=2,y=pi/4", "--json"],
  ["eval", ...circle, "--start", "1,2", "--json"],
  ["minimize", rosenbrock, "--start", "-1.2,1", "--method", "bfgs", "--json"],
  ["fit", "y = b*a^p", "--data", "test/released/files/rows.csv", "--column", "y=Flow (l/s)", "--json"],
  ["trace", "p*x - x^3", "--parameter", "p", "--range", "-1,1", "--start", "x=0", "--branches", "--csv"],
  ["roots", ...circle, "--box", "x=0..5,y=0..5", "--max-boxes", "10000", "--json"],
  ["linear", "4,1; 1,3", "--rhs", "1,2", "--json"],
  ["eigen", "2,1; 1,2", "--json"],
  ["eigen", "4,1; 2,3", "--method", "power", "--json"],
];
