import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate } from "../evaluate/evaluate.js";
import { OPERATORS, isCondition } from "../graph/operators.js";
import { failure } from "../testing/failure.js";
import { fromLatex } from "./from-latex.js";
import { toLatex } from "./to-latex.js";

const tex = String.raw;

describe("fromLatex", () => {
  it.each([
    [tex`xy + 2ab^2`, "x*y + 2*a*b^2"],
    [tex`\frac{x^2}{4} + \sqrt[3]{y}`, "x^2/4 + cbrt(y)"],
    [tex`\tfrac12 x - \frac ab + \sqrt2`, "1/2*x - a/b + sqrt(2)"],
    [tex`\frac{1}{2a}\frac{b+1}{c}`, "1/(2*a)*((b + 1)/c)"],
    [tex`\sqrt[4]{x} + \sqrt[5]{y}`, "x^(1/4) + sign(y)*abs(y)^(1/5)"],
    [tex`x^2y + x^10 + x^-1 + e^{-2t} + 2^{3^x}`, "x^2*y + x^10 + x^(-1) + e^(-2*t) + 2^(3^x)"],
    [tex`\theta + x_{1} + x_2^2 + T_{in}`, "theta + x_1 + x_2^2 + T_in"],
    [tex`x^2_1 + T_\infty + T_{\infty} + c_{p,w}`, "x_1^2 + T_inf + T_inf + c_p_w"],
    [tex`\dot{m} c_p \Delta T + \bar x + \hat{y}_1 + θ`, "m_dot*c_p*ΔT + x_bar + y_hat_1 + theta"],
    [tex`\mathrm{Re}^{0.8} T_{\text{wall}} \mathbf{x}`, "Re^0.8*T_wall*x"],
    [tex`2\pi r + \pi(x + 1) + \gamma(x - 1) + a(2)`, "2*pi*r + pi*(x + 1) + gamma*(x - 1) + a*2"],
    [tex`\left(x+1\right)\left[x-1\right]\bigl\{y\bigr\}`, "(x + 1)*(x - 1)*y"],
    [tex`|x||y| + \left|1 - |z|\right| + ||a| - 1|`, "abs(x)*abs(y) + abs(1 - abs(z)) + abs(abs(a) - 1)"],
    [tex`\lfloor x \rfloor + \left\lceil y \right\rceil`, "floor(x) + ceil(y)"],
    [tex`\sin 2x \cos\omega t + \sin^2 x + \sin x^2`, "sin(2*x)*cos(omega*t) + sin(x)^2 + sin(x^2)"],
    [tex`\sin^{-1} x + \tan(x)^2 + \cos x \cdot y`, "asin(x) + tan(x)^2 + cos(x)*y"],
    [tex`\sin{\left(x \right)}^{2} + \sin x/\cos x`, "sin(x)^2 + sin(x)/cos(x)"],
    [tex`\sin\frac{\pi}{2}x + \ln|x| + \cos 60^\circ`, "sin(pi/2*x) + ln(abs(x)) + cos(radians(60))"],
    [tex`\log_{10} x + \log_2(y) + \lg z + \max\{a, b\}`, "log(x, 10) + log(y, 2) + log10(z) + max(a, b)"],
    [tex`xsin(x) + sqrt{y} + 2pi \cdot z`, "x*sin(x) + sqrt(y) + 2*pi*z"],
    [tex`\operatorname{\mathrm{erf}}\left(x\right)\exponentialE^{x}`, "erf(x)*e^x"],
    [
      tex`\Gamma(1 + 1/k) + \Phi(d_1) + \Phi^{-1}(p) + n!`,
      "gamma(1 + 1/k) + normcdf(d_1) + norminv(p) + gamma(n + 1)",
    ],
    [tex`\Gamma(x - 1) + \Gamma`, "Gamma*(x - 1) + Gamma"],
    [tex`\Gamma(\gamma)`, "Gamma(gamma)"],
    [tex`x J_1(x) + I_0(e^v - 1)`, "x*besselj(1, x) + I_0*(e^v - 1)"],
    [tex`6.02 \times 10^{23} x + 1\,000 + 0{,}5 + 5\%`, "6.02e23*x + 1000 + 0.5 + 5/100"],
    [tex`2/3 \times 10^{5}`, "2/3*1e5"],
    [tex`\sum_{i=1}^{n} a_i x_{i+1} + x_1`, "sum(i in 1..n: a[i]*x[i + 1]) + x[1]"],
    [
      tex`\sum\limits_{i=1}^2 \prod_{j=1}^{i} a_{ij} b_{2j}`,
      "sum(i in 1..2: prod(j in 1..i: a[i, j]*b[2*j]))",
    ],
    [tex`y = \begin{cases} -x, & x < 0 \\ x & \text{otherwise} \end{cases}`, "y = if(x < 0, -x, x)"],
    [tex`\begin{cases} 1 & \text{if } 0 \le x \le 1 \end{cases}`, "if(0 <= x <= 1, 1, 0/0)"],
    [tex`f(x) = x^2 - 2 \\ f(y + 1) = 7`, "f(x) = x^2 - 2\nf(y + 1) = 7"],
    [tex`a = b = 2c`, "a = b\nb = 2*c"],
  ])("reads %s", (latex, expected) => {
    expect(fromLatex(latex)).toBe(expected);
  });

  it.each([
    tex`x + y = 3 \\ -xy = 2`,
    tex`x + y = 3, \quad -xy = 2.`,
    tex`x + y = 3 \qquad -xy = 2`,
    tex`$x + y = 3$ \text{ and } $-xy = 2$`,
    tex`\[ x + y = 3 \] \[ -xy = 2 \]`,
    "x + y = 3\r\n-xy = 2",
    "$$ x\n + y = 3\n-xy = 2 $$",
    tex`\begin{aligned} x + y &= 3 \\[2pt] -xy &= 2 \\ \end{aligned}`,
    tex`\begin{align*} x + y &= 3 & -xy &= 2 \label{a} \end{align*} % done`,
    tex`\begin{equation}\begin{split} x + y &= 3 \\ &-x \cdot \\ & y = 2 \end{split}\end{equation}`,
    tex`\begin{cases} x + y = 3, \\ -xy = 2 \end{cases}`,
    tex`\left\{ \begin{array}{rcl} x + y &=& 3 \\ -xy &=& 2 \end{array} \right.`,
    tex`\displaylines{x+y=3\\ -xy=2}`,
  ])("finds two equations in %s", (latex) => {
    expect(fromLatex(latex)).toBe("x + y = 3\n-x*y = 2");
  });

  it("joins the rows of one long equation", () => {
    expect(fromLatex(tex`\begin{aligned} y &= a \\ &\quad + b \\ &= c \end{aligned}`)).toBe(
      "y = a + b\na + b = c",
    );
  });

  it.each([
    [tex`e^{-E/RT}`, "ambiguous", 8, /below the/],
    [tex`2\frac{1}{2}`, "ambiguous", 2, /mixed number/],
    [tex`h = 10\,\text{m}`, "ambiguous", 9, /unit/],
    [tex`\cos\theta (1 + x)`, "ambiguous", 12, /argument of cos/],
    [tex`\sin x / 2`, "ambiguous", 8, /argument of sin/],
    [tex`\sin x e^x`, "ambiguous", 8, /argument of sin/],
    [tex`\ln^{-1} x`, "ambiguous", 1, /inverse/],
    [tex`x = 1{,}000`, "ambiguous", 5, /thousands/],
    [tex`\alpha = 0,5`, "syntax", 12, /decimal point/],
    [tex`\frac{dy}{dx} = 1`, "syntax", 1, /Derivatives/],
    [tex`\int_0^1 x`, "syntax", 1, /Integrals/],
    [tex`x = \pm 1`, "syntax", 5, /once with/],
    [tex`x \le 1`, "syntax", 3, /bounds/],
    [tex`\frac{x}{2`, "syntax", 9, /never closed/],
    [tex`\sum_i x_i`, "syntax", 1, /both limits/],
    [tex`x + \foo`, "syntax", 5, /\\foo/],
    [tex`x = \text{two words}`, "syntax", 5, /neither/],
    ["$ $", "syntax", 1, /no formula/],
    ["{".repeat(5000) + "x", "limit", 256, /nests/],
  ])("refuses case %#", (latex, code, column, cause) => {
    expect(failure(() => fromLatex(latex))).toMatchObject({
      code,
      column,
      message: expect.stringMatching(cause),
    });
  });

  it("takes a sum of 100,000 terms", () => {
    const sum = Array.from({ length: 100_000 }, () => "x").join(" + ");
    expect(fromLatex(sum)).toBe(sum);
  });
});

describe("the round trip", () => {
  const at = {
    x: 0.7,
    e: 1.3,
    x_1: -0.4,
    theta: 2.1,
    gamma: 1.4,
    Gamma: 0.3,
    Delta: 1.7,
    Phi: 0.9,
    T_in: 3,
    Re: 0.2,
    J_0: 2,
    d: 5,
  };
  const functions = Object.entries(OPERATORS).filter(
    ([op, { symbol }]) => !symbol && op !== "if" && !isCondition(op),
  );
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { depthSize: "small", maxDepth: 4 },
      fc.constantFrom(
        ...Object.keys(at).filter((name) => !/gamma/i.test(name)),
        "pi",
        "2",
        "10",
        "0.5",
        "1e-3",
        "6.02e2",
      ),
      fc
        .tuple(tie("term"), fc.constantFrom("+", "-", "*", "*", "/", "^"), tie("term"))
        .map(([a, op, b]) => `(${a} ${op} ${b})`),
      tie("term").map((a) => `(-${a})`),
      fc
        .tuple(fc.constantFrom(...functions), tie("term"), tie("term"))
        .map(([[op, { arity }], a, b]) =>
          /bessel|polygamma/.test(op) ? `${op}(1, ${a})` : `${op}(${[a, b].slice(0, arity).join(", ")})`,
        ),
      fc.tuple(tie("condition"), tie("term"), tie("term")).map((parts) => `if(${parts.join(", ")})`),
      fc.tuple(fc.constantFrom("sum", "prod"), tie("term")).map(([op, a]) => `${op}(k in 1..2: k*${a})`),
    ),
    condition: fc.oneof(
      { depthSize: "small", maxDepth: 2 },
      fc
        .tuple(tie("term"), fc.constantFrom("<", "<=", ">", ">=", "==", "!="), tie("term"))
        .map((parts) => parts.join(" ")),
      fc
        .tuple(tie("condition"), fc.constantFrom("and", "or"), tie("condition"))
        .map(([a, op, b]) => `(${a}) ${op} (${b})`),
      tie("condition").map((a) => `not (${a})`),
    ),
  }));
  const { gamma, Gamma, ...values } = at;

  it("keeps the value of any expression", () => {
    const property = fc.property(term, (text) => {
      const [before, after] = [text, fromLatex(toLatex(text))].map((each) => evaluate(each, values));
      if (Number.isFinite(before))
        expect(Math.abs(after - before)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(before)));
    });
    fc.assert(property, { seed: 13, numRuns: 2000 });
  });

  it("keeps a name apart from the function that it spells", () => {
    const text = "gamma*(x + 1) + Gamma*(x + 2) + Delta*x + Phi*(x + 3) + J_0*(-x) + d*x/(d*e)";
    expect(evaluate(fromLatex(toLatex(text)), { ...values, gamma, Gamma })).toBe(evaluate(text, at));
  });

  it.each([
    "param n = 3\nvar g[1..3, 1..2]\nvar u[0..3]\nk = 2\nu[0] = 1\nfor i in 1..n, j in 1..2: g[i, j] - k*u[i - 1] = u[n]",
    "param A = [[4, 1], [2, -3]]\nparam b = [1, 2]\nvar x[1..2]\nfor i in 1..2: sum(j in 1..2: A[i, j]*x[j]) = b[i]",
    "param c = [3, -1, 2]\nsum(k in 1..len(c) where c[k] > 0 and k != 2: c[k]*x) = 1",
    "param c = [3, -1, 2]\nvar u[1..3]\nfor i in 1..3 where c[i] > 0 and i != 2: u[i] = 1\nu[2] = 0",
    "param Ts = [300, 400]\ninterp(T, Ts, [10, 30]) = besselk(1, T) + gamma(T) + lambertw(T)",
  ])("keeps the system %s", (system) => {
    expect(fromLatex(toLatex(system))).toBe(system);
  });
});
