import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { bind, evaluate, format, parse, parseSystem } from "../index.js";
import { failure } from "../testing/failure.js";

describe("a doubtful reading is shown", () => {
  it.each([
    ["Q0(2*x)", "Q0*(...)"],
    ["g(x^2)", "g*(...)"],
    ["erfinv(x - 1)", "erfinv*(...)"],
    ["sinx = 0.5", "sin(x)"],
    ["cos2theta", "cos(2*theta)"],
    ["log10x", "log10(x)"],
    ["lnK + K", "ln(K)"],
    ["sqrt2*x", "sqrt(2)"],
    ["x^2 + 2xy + y^2", "x*y"],
    ["b^2 - 4ac + a + c", "a*c"],
    ["x1x2 = x1 + x2; x1 = 3", "x1*x2"],
    ["2pir", "pi*r"],
    ["xe^x", "x*e^"],
    ["Ae^(-k*t)", "A*e^"],
    ["m = 2; h = 10 [m]; E = m*9.81*h", "10*(m)"],
    ["U = 25 [W/m^2-K]", "25*(W/m^2-K)"],
    ["g = 9.81 m/s^2", "9.81*m/s^2"],
    ["T = 300 +- 2", "300 - 2"],
    ["T = 300+-2", "300 - 2"],
    ["y = d + e*x", "2.718"],
    ["x^e", "2.718"],
    ["let a = e; x = a", "2.718"],
    ["x^1/2", "(x^1)/2"],
    ["T = 300 -+ 2", "300 - 2"],
    ["L = 5 (m); m = 3", "5*(m)"],
    ["ax^2 + bx + c", "a*x"],
    ["sin(pix)", "pi*x"],
    ["t*e^(-kt)", "k*t"],
    ["y = 2.5x10^3", "2.5e3"],
  ])("%j", (text, reading) => {
    expect(parseSystem(text).warnings).toEqual([expect.stringContaining(reading)]);
  });

  it("also where it leaves an unknown too many", () => {
    expect(() => bind("h = 10 [m]; v^2 = 2*9.81*h").requireDetermined()).toThrow("is read as 10*(m)");
  });

  it("unless the caller supplies the name, even after parsing", () => {
    expect(parse("e*sinx", { given: ["e", "sinx"] }).warnings).toEqual([]);
    expect(bind(parseSystem("y = d + e*x"), { params: { e: 2 } }).warnings).toEqual([]);
  });
});

describe("clean input has no warning", () => {
  const folder = new URL("../../../../examples/", import.meta.url);
  const examples = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".eqs"))
    .map((name) => readFileSync(new URL(name, folder), "utf8"));

  it.each([
    "cost + sink + tank + Re^n + dx + t + k + x + d + R",
    "cosphi = 0.8; P = U*I*cosphi",
    "logK = 3; K = 10^logK",
    "Ts = T + s*h; Th = 2Ts; cp = c + p",
    "e^x + pow(e, y) + exp(1)",
    "2*math.e",
    "e = 0.85; q = e*T^4",
    "Te^4 + Pe^(1/3)",
    "r(1 - x)x + lambda(x + 1)",
    "k = 3; k(2*x) = 1",
    "y = a+-3*x",
    "2[x + 1] + 3 [x*y] + 2 x",
    "param m = 2; F = 9.81 m",
    "x^3/2 + vx^2 + vy^2",
    "ax^2 + ay^2 + ax*bx + ay*by",
    "x*cos(rx) + sin(ry) + t*exp(dt) + sin(wt + 1)",
    "x9 + 2x10^2",
    "2 (x) + 0.5 (m*g)",
    "s*gamma(1 + 1/k) + sech^2(k) + norm.cdf(k)",
    ...examples,
  ])("%j", (text) => expect(parseSystem(text).warnings).toEqual([]));
});

describe("a suggestion keeps the value", () => {
  it.each([
    ["sinn(x)", '"sin"'],
    ["sqtr(x)", '"sqrt"'],
    ["tg(x)", '"tan"'],
    ["xsin(x)", "x*sin"],
  ])("%s", (text, meant) => expect(failure(() => parse(text)).message).toContain(`Did you mean ${meant}`));

  it.each(["sinc(x)", "log3(x)", "exp2(x)", "sqr(x)", "erfi(x)", "erfcx(x)"])("%s has none", (text) => {
    expect(failure(() => parse(text)).message).not.toContain("Did you mean");
  });
});

describe("notation", () => {
  it.each([
    ["|x - 1| + 2|y||x|", "abs(x - 1) + 2*abs(y)*abs(x)"],
    ["||x| - 1|*|(2|y|)|", "abs(abs(x) - 1)*abs(2*abs(y))"],
    ["sin^2(x) + cos²(x) + tan^2 x + sech^2(x)", "sin(x)^2 + cos(x)^2 + tan(x)^2 + sech(x)^2"],
    ["x.*y./z.^2", "x*y/z^2"],
    ["cos(60°) + sin 30° + x°", "cosd(60) + sind(30) + radians(x)"],
    [
      "power(a, b) + scipy.special.jv(0, x) + norm.cdf(x) + gammaln(x)",
      "a^b + besselj(0, x) + normcdf(x) + lgamma(x)",
    ],
    ["math.gamma(x - 1)*math.gamma(y)*gamma", "math.gamma(x - 1)*math.gamma(y)*gamma"],
    ["sum(i in 1..3, j in 1..i where j != 2: x[j])", "sum(i in 1..3: sum(j in 1..i where j != 2: x[j]))"],
    ["interp(x, xs, [1, -2]) + len(xs)", "interp(x, xs, [1, -2]) + len(xs)"],
    ["let f(a) = a^2; f(x + 1)", "(x + 1)^2"],
    ["param c = [1, 2]; c[2]x", "param c = [1, 2]; c[2]*x"],
  ])("%s", (text, plain) => {
    expect(format(text)).toBe(plain);
    expect(format(plain)).toBe(plain);
  });

  it.each([
    ["x = 1, y = 2", 2],
    ["x+y=3,2x-y=1", 2],
    ["x^2 - 4, x*y - 1", 2],
    ["f(x) = x^2, f(y) = 4, param k = 2", 1],
    ["var a[1..2], b[1..2]; for i in 1..2: a[i] = i, b[i] = 2i", 4],
  ])("commas split %j", (text, count) => expect(bind(text).equationCount).toBe(count));

  it.each([
    ["x = 1,000", "decimal comma"],
    ["0,5*x = 2", "decimal comma"],
    ["x = 1, 5", "Separate statements"],
    ["|2|x| - 1|", "two ways"],
    ["if(x > 0 || y > 0, 1, 2)", "`or`"],
    ["T = 25°C", "unit"],
    ["sind(30°)", "degrees already"],
    ["x = (1 ± y)/2", "uncertainty"],
    ["x = y ± 2", "Only a constant"],
    ["x = 2*[1, 2]", "param c = [1, 2]"],
    ["[x + y - 3, x - y]", "Equations take no bracket"],
    ["x = 5 mod 3", "mod(a, b)"],
    ["x = 2.5 x 10^3", "2.5e3"],
    ["param c = [1 2 3]", "a list has commas"],
    ["sum(c[k] for k in 1..3)", "as in sum(i in 1..n: c[i])"],
    ["param A = [1, 2; 3, 4]", "[[4, 1], [2, 3]]"],
  ])("refuses %j", (text, words) => expect(failure(() => parseSystem(text)).message).toContain(words));

  it("gives exact values at whole degrees", () => expect(evaluate("sin(180°)")).toBeCloseTo(0, 300));
});
