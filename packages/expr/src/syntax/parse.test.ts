import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS, ZerosetError, bind, evaluate, format, parse, parseSystem } from "../index.js";
import { failure } from "../testing/failure.js";

/** The graph as nested lists, to compare two parses. */
function shape({ graph, root }) {
  const walk = (node) => {
    const op = graph.op(node);
    if (op === "number") return graph.digits(node);
    if (op === "symbol") return graph.name(node);
    return [op, ...[0, 1, 2].map((k) => graph.operand(node, k)).flatMap((k) => (k < 0 ? [] : [walk(k)]))];
  };
  return walk(root);
}

describe("errors", () => {
  it("show no caret under a blank line", () => {
    expect(() => parseSystem("")).toThrow(/no equation\.$/);
  });

  it("and warnings are placed in any order", () => {
    const text = "y = 1/2x\r\nz = 1 + 1/(3/4y)x\nx = k";
    const places = parseSystem(text).warnings.map((warning) => warning.split(":")[0]);
    expect(places).toEqual(["Line 1, column 8", "Line 2, column 15", "Line 2, column 17"]);
    expect(() => parseSystem(`${text}; let y = 1`)).toThrow("Line 1, column 1:");
  });

  it("blame a decimal comma only for arguments too many", () => {
    expect(() => parse("if(x>0,1)")).toThrow("not 2.\n");
  });

  it("refuse `for` inside `for` past the limit", () => {
    expect(() => parseSystem(`${"for i in 1..1: ".repeat(LIMITS.nesting + 1)}x`)).toThrow("levels deep");
  });

  it("refuse nested sums at the outermost, before adding any term", () => {
    expect(() => evaluate("sum(i in 1..1e5: sum(j in 1..i: unset*j))")).toThrow(/column 1: .* terms/);
  });

  it.each([
    ["x + * 2", "syntax", 1, 5, "Expected a number"],
    ["x = 1\ny = (2 + x\nz = 3", "syntax", 2, 5, "never closed"],
    ["x = 1\r\ny = 2)", "syntax", 2, 6, "closes nothing"],
    ["x +", "syntax", 1, 4, "end of the text"],
    ["sinn(x)", "unknown-function", 1, 1, 'Did you mean "sin"'],
    ["sinc(x)", "unknown-function", 1, 1, "no function"],
    ["f(x, y)", "unknown-function", 1, 1, "no function"],
    ["sin 2x", "ambiguous", 1, 1, "sin(2*x) or sin(2)*x"],
    ["sin x^2", "ambiguous", 1, 1, "sin(x^2) or sin(x)^2"],
    ["cos x y", "ambiguous", 1, 1, "cos(x*y) or cos(x)*y"],
    ["sin^n(x)", "ambiguous", 1, 4, "sin(x)^2"],
    ["sin⁻¹(x)", "ambiguous", 1, 4, "asin(x)"],
    ["sin x (y)", "ambiguous", 1, 1, "sin(x*(...)) or sin(x)*(...)"],
    ["Log[2, x]", "ambiguous", 1, 1, "log(x, base)"],
    ["x_{i+1}", "syntax", 1, 3, "x[i+1]"],
    ["eˣ = 2", "syntax", 1, 2, "Write a power with ^"],
    ["x(1) = 2", "ambiguous", 1, 1, "x[1]"],
    ["x = 0,5", "syntax", 1, 6, "decimal comma"],
    ["var x = 0,5; x", "syntax", 1, 11, "decimal comma"],
    ["sin(0,5)", "syntax", 1, 1, "decimal comma"],
    ["(0,5 + x)", "syntax", 1, 3, "decimal comma"],
    ["x = 1 000", "syntax", 1, 7, "no spaces"],
    ["x < 1", "syntax", 1, 3, "var x in"],
    ["x = y = 2", "syntax", 1, 7, 'one "="'],
    ["|x = 1", "syntax", 1, 1, "never closed"],
    ["if(x, 1, 2)", "syntax", 1, 4, "condition"],
    ["if(x > 0, x > 1, 2)", "syntax", 1, 13, 'Expected ")"'],
    ["atan2(x)", "syntax", 1, 1, "2 arguments"],
    ["x = 1e999", "limit", 1, 5, "too large"],
    ["var x; var x; x", "declaration", 1, 12, "already declared"],
    ["h = 1; let h = 2", "declaration", 1, 1, "before its declaration"],
    ["let h = h + 1; h", "declaration", 1, 9, "its own definition"],
    ["var u[1..2]; u = 1", "declaration", 1, 14, "u[i]"],
    ["var u[1..2]; u[1, 1]", "index", 1, 14, "number of indices"],
    ["# nothing", "syntax", 1, 10, "no equation"],
  ])("%j", (text, code, line, column, words) => {
    const error = failure(() => parseSystem(text));
    expect(error).toMatchObject({ code, line, column });
    expect(error.message).toContain(words);
    expect(error.message.split("\n").at(-1)).toBe(`  ${" ".repeat(column - 1)}^`);
  });

  it("keeps the items of a list apart, and counts them as lines", () => {
    expect(failure(() => parseSystem(["x = 1", "y +", "z"]))).toMatchObject({ line: 2, column: 4 });
    expect(failure(() => parseSystem(["x", 3])).message).toContain("Equation 2");
  });
});

describe("warnings", () => {
  it.each([
    ["1/2x", "(1/2)*x"],
    ["e^2x", "(e^2)*x"],
    ["f(x) = 2", "f*(x)"],
    ["x^2\n  + y = 1", "new equation"],
  ])("%j shows its reading", (text, reading) => {
    expect(parseSystem(text).warnings).toEqual([expect.stringContaining(reading)]);
  });

  it("has none for plain text", () => {
    expect(parseSystem("x^2y + 2x/3 = k(1 - x)\n-x = 1").warnings).toEqual([]);
  });
});

describe("layout", () => {
  it.each([
    "\ufeffvar x = 2, y\r\nx + y = 3\r\nx*y = 2\r\n",
    "var x = 2,\n    y;;\n\tx +\n y == 3,\r(x # both\n * y) = 2;",
    "var x = 2,\nvar y,\nx + y = 3,\nx*y = 2,",
  ])("%j reads as the clean text does", (text) => {
    const system = bind(text);
    expect([system.unknowns.names, [...system.start], system.equationCount]).toEqual([["x", "y"], [2, 1], 2]);
  });
});

describe("limits", () => {
  const nest = (levels, open, close = ")") => open.repeat(levels) + "x" + close.repeat(levels);

  it.each(["(", "abs(", "-(1*", "x^(", "if(x < 2 and x > 0*", "sum(i in 1..1: "])(
    "takes 500 levels of %s",
    (open) => {
      const close = open.startsWith("if") ? ", x, 0)" : ")";
      expect(evaluate(nest(500, open, close), { x: 1 })).toBe(1);
      expect(failure(() => parse(nest(100_000, open, close))).code).toBe("limit");
    },
  );

  it("takes long runs of signs and powers", () => {
    expect(evaluate(`${"-".repeat(100_001)}x${"^x".repeat(100_000)}`, { x: 1 })).toBe(-1);
  });

  it.each([
    "var x; for i in 1..1e12: x = i",
    "var x; for i in 1..1e6, j in 1..1e6: x = i",
    "var u[1..1e5, 1..1e5]; u[1,1]",
    "var x = sum(i in 1..1e9: i); x",
    "let a0[i in 1..9] = i*x;" +
      Array.from({ length: 60 }, (_, k) => `let a${k + 1}[i in 1..9] = a${k}[i+1] + a${k}[i*2];`).join(""),
    " ".repeat(LIMITS.textLength + 1),
  ])("refuses input %#", (text) => {
    expect(failure(() => bind(text)).code).toBe("limit");
  });
});

describe("properties", () => {
  const { expression } = fc.letrec((tie) => {
    const inner = tie("expression");
    const join = (template, count) =>
      fc.tuple(...Array(count).fill(inner)).map((parts) => template(...parts));
    return {
      expression: fc.oneof(
        { maxDepth: 5, depthSize: "large" },
        fc.constantFrom("x", "y_1", "2", "0.1", "1e-7", "1e21", "pi", "0.10000000000000000555", "u[2]"),
        ...["+", "-", "*", "/", "^"].map((op) => join((a, b) => `(${a})${op}(${b})`, 2)),
        join((a) => `-(${a})`, 1),
        join((a, b) => `log(${a}, ${b})`, 2),
        join((a, b) => `if(not (${a} < 1 or ${b} > 2) and x != 0, ${a}, ${b})`, 2),
        join((a) => `sum(j in -1..2: u[j]*${a})`, 1),
      ),
    };
  });

  it("format parses back to the same graph", () => {
    const roundTrips = (text) => {
      expect(shape(parse(format(text)))).toEqual(shape(parse(text)));
    };
    fc.assert(fc.property(expression, roundTrips), { seed: 1, numRuns: 400 });
  });

  it("any text ends in a result or a ZerosetError", () => {
    const words =
      `x y u n i 1 2 0.5 1e9 + - * / ^ ( ) [ ] { } , ; : .. = == < > sin if sum prod log for in var let
      param and not inf e π √ ² # . _ u[i] 1..n (x) __proto__`.split(/\s+/);
    const soup = fc
      .array(fc.constantFrom(...words, "\n", "\r"), { maxLength: 14 })
      .map((list) => list.join(" "));
    const valid =
      "param n = 3; let t[i in 1..n] = i/n; var u[1..n] = 1 in [0, inf]\nfor i in 1..n: u[i] = sum(j in 1..i: if(j > 1, t[j-1], 0))";
    const mutant = fc
      .tuple(fc.nat(valid.length), fc.nat(4), fc.constantFrom("", ...words))
      .map(([at, cut, word]) => valid.slice(0, at) + word + valid.slice(at + cut));
    const survives = (text) => {
      try {
        return bind(text).equationCount > 0;
      } catch (error) {
        return error instanceof ZerosetError;
      }
    };
    fc.assert(fc.property(fc.oneof(soup, mutant, fc.string({ unit: "binary" })), survives), {
      seed: 2,
      numRuns: 6000,
    });
  });
});
