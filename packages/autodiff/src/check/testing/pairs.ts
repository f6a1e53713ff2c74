// Seeded formulas with their derivatives in x, written by rules of their own and in many equal forms.
import { Random } from "../../random.js";

/** A formula, a right derivative, and a derivative with at most one slip. */
export interface Pair {
  readonly f: string;
  readonly right: string;
  readonly slipped: string;
}

/** For each function of u, equal forms of its slope. */
const SLOPES: Readonly<Record<string, readonly string[]>> = {
  "sin(u)": ["cos(u)", "1 - 2*sin(u/2)^2", "sin(u + pi/2)"],
  "cos(u)": ["-sin(u)", "-2*sin(u/2)*cos(u/2)"],
  "tan(u)": ["1/cos(u)^2", "1 + tan(u)^2"],
  "exp(u)": ["exp(u)", "e^u", "1/exp(-u)", "cosh(u) + sinh(u)"],
  "log(u)": ["1/u", "exp(-log(u))", "u/u^2"],
  "log10(u)": ["1/(u*log(10))", "0.434294481903252/u"],
  "sqrt(u)": ["1/(2*sqrt(u))", "0.5*u^-0.5", "sqrt(u)/(2*u)"],
  "tanh(u)": ["1 - tanh(u)^2", "1/cosh(u)^2", "4/(exp(u) + exp(-u))^2"],
  "atan(u)": ["1/(1 + u^2)", "cos(atan(u))^2", "1 - u^2/(1 + u^2)"],
  "asin(u)": ["1/sqrt(1 - u^2)", "1/cos(asin(u))"],
  "asinh(u)": ["1/sqrt(u^2 + 1)", "1/cosh(asinh(u))"],
  "erf(u)": ["2/sqrt(pi)*exp(-u^2)", "1.128379167095513/exp(u^2)"],
  "abs(u)": ["sign(u)", "if(u > 0, 1, -1)"],
  "max(u, 0.3)": ["if(u > 0.3, 1, 0)", "(1 + sign(u - 0.3))/2"],
  "if(u > 2, u^2, 3*u)": ["if(u > 2, 2*u, 3)", "if(u <= 2, 3, u + u)"],
  "(u - 1)^3": ["3*(u - 1)^2", "3*u^2 - 6*u + 3"],
  "1/(1 + exp(-u))": ["exp(-u)/(1 + exp(-u))^2", "(1 - 1/(1 + exp(-u)))/(1 + exp(-u))"],
  "2^u": ["2^u*log(2)", "0.6931471805599453*exp(u*log(2))"],
};

const LEAVES = [
  ["x", "1"],
  ["x", "1"],
  ["3*x", "3"],
  ["x*y", "y"],
  ["x - 0.7", "1"],
  ["x^2 + y", "2*x"],
  ["x/3", "0.333333333333333"],
  ["y", "0"],
] as const;

export class PairMaker {
  private slipsLeft = 0;

  private readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  next(): Pair {
    this.slipsLeft = 1;
    return this.build(1 + this.random.below(3), true);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)];
  }

  private build(depth: number, isRoot = false): Pair {
    if (depth === 0) {
      const [f, right] = this.pick(LEAVES);
      return { f: `(${f})`, right, slipped: right };
    }
    const u = this.build(depth - 1);
    const v = this.random.below(2) === 0 ? this.build(this.random.below(depth)) : undefined;
    const [f, ...rules] = v ? this.pick(this.operations(u.f, v.f)) : this.composition(u.f);
    const fill = (rule: string, side: "right" | "slipped"): string =>
      `(${rule.replaceAll("U", `(${u[side]})`).replaceAll("V", `(${v?.[side] ?? ""})`)})`;
    const rule = this.pick(rules);
    const slips = this.slipsLeft > 0 && (isRoot || this.random.below(3) === 0);
    if (slips) this.slipsLeft--;
    return {
      f: `(${f})`,
      right: fill(rule, "right"),
      slipped: fill(slips ? this.slip(rule) : rule, "slipped"),
    };
  }

  /** A formula, then forms of its derivative in which U and V stand for the operands' derivatives. */
  private operations(u: string, v: string): string[][] {
    return [
      [`${u} + ${v}`, "U + V", "V + U"],
      [`${u} - ${v}`, "U - V", "-(V - U)"],
      [`${u}*${v}`, `U*${v} + ${u}*V`, `(U + V)*(${u} + ${v}) - U*${u} - V*${v}`],
      [`${u}/${v}`, `(U*${v} - ${u}*V)/${v}^2`, `U/${v} - V*${u}/${v}/${v}`],
    ];
  }

  private composition(u: string): string[] {
    const [f, slopes] = this.pick(Object.entries(SLOPES));
    return [f, ...slopes.map((slope) => `(${slope})*U`)].map((text) => text.replace(/\bu\b/g, u));
  }

  private slip(rule: string): string {
    return this.pick([
      `-(${rule})`,
      `2*(${rule})`,
      `1.0001*(${rule})`,
      `${rule} + 1e-6`,
      `abs(${rule})`,
      `(${rule})*sign(x)`,
      rule.replace("U", "1"),
      rule.replace("U", "0"),
      rule.replace("^2", "^3"),
    ]);
  }
}
