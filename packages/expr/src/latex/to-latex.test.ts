import { describe, expect, it } from "vitest";
import { equationsToLatex, toLatex } from "./to-latex.js";

const tex = String.raw;

describe("toLatex", () => {
  it.each([
    ["2*x*y", "2 x y"],
    ["x*2", tex`x \cdot 2`],
    ["2*(1/3)", tex`2 \cdot \frac{1}{3}`],
    ["a - (b - c)", tex`a - \left(b - c\right)`],
    ["a*-b", tex`a \left(-b\right)`],
    ["-x/(y + 1)", tex`-\frac{x}{y + 1}`],
    ["(-x + 1)/y", tex`\frac{-x + 1}{y}`],
    ["-(x + y)", tex`-\left(x + y\right)`],
    ["-x^2", "-x^{2}"],
    ["(-x)^2", tex`\left(-x\right)^{2}`],
    ["(x^2)^3", tex`\left(x^{2}\right)^{3}`],
    ["(x/y)^2", tex`\left(\frac{x}{y}\right)^{2}`],
    ["sin(x)^2", tex`\sin^{2}\left(x\right)`],
    ["sin(x)^-1", tex`\sin\left(x\right)^{-1}`],
    ["sqrt(abs(x))", tex`\sqrt{\left|x\right|}`],
    ["erf(log(x))", tex`\operatorname{erf}\left(\ln\left(x\right)\right)`],
    ["6.02e23^x", tex`\left(6.02 \times 10^{23}\right)^{x}`],
    ["x1 + x_1 + x[1] + u[2,5]", "x_{1} + x_{1} + x_{1} + u_{2,5}"],
    ["lambda*θ_max*pi", tex`\lambda \theta_{\mathrm{max}} \pi`],
    ["input + __proto__", tex`\mathrm{input} + \text{\_\_proto\_\_}`],
    ["sum(i in 1..n: x[i] + 1)*2", tex`\left(\sum_{i=1}^{n} \left(x_{i} + 1\right)\right) \cdot 2`],
    [
      "if(x <= 0, 0, if(x < 1 and y != 2, x, 1))",
      tex`\begin{cases} 0 & \text{if } x \le 0 \\ x & \text{if } x < 1 \land y \ne 2 \\ 1 & \text{otherwise} \end{cases}`,
    ],
  ])("writes %s", (text, expected) => {
    expect(toLatex(text)).toBe(expected);
  });

  it("writes an equation, and a system after its parameters", () => {
    expect(toLatex("x^2 = 2")).toBe("x^{2} = 2");
    expect(toLatex(["param k = 3", "x = k", "y"])).toBe(
      tex`\begin{aligned} k &= 3 \\ x &= k \\ y &= 0 \end{aligned}`,
    );
  });

  it("takes a sum of 100,000 terms", () => {
    const sum = Array.from({ length: 100_000 }, () => "x").join(" + ");
    expect(toLatex(sum)).toBe(sum);
  });

  it("writes a family of equations as its template", () => {
    expect(equationsToLatex("param n = 9; var u[0..n]; u[0] = 1; for i in 1..n: u[i] - 2u[i-1]")).toEqual([
      "u_{0} = 1",
      tex`u_{i} - 2 u_{i - 1} = 0, \quad i = 1, \dots, n`,
    ]);
  });
});
