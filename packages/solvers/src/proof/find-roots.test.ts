import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findRoots } from "./find-roots.js";
import { TEXTBOOK, TEXTBOOK_BOX } from "./testing/systems.js";
import type { NamedBox, SearchProgress } from "./types.js";

const LINE = { x: [-5, 5] };
const PLANE = { x: [-5, 5], y: [-5, 5] };

function holds(box: NamedBox, point: number[]): boolean {
  return Object.values(box).every(([lo, hi], j) => lo <= point[j] && point[j] <= hi);
}

describe("a complete search", () => {
  it("finds both roots of the textbook system", () => {
    const { roots, complete } = findRoots(TEXTBOOK, { box: TEXTBOOK_BOX });
    expect(complete).toBe(true);
    expect(roots.map(({ values }) => values.x2)).toEqual([expect.closeTo(-0.1996059, 7), 0]);
  });

  it.each([
    ["x^2 + 1e-30", -5, 5, []],
    ["x^2 - 1e-30", -5, 5, [-1e-15, 1e-15]],
    ["(x - 1)(x - 1.000000000001)", -5, 5, [1, 1.000000000001]],
    ["(x - 1e-50)(x - 2e-50)", 0, 1, [1e-50, 2e-50]],
    ["tan(x)", -4, 4, [-Math.PI, 0, Math.PI]],
    ["1/(x - 1) + 1/(x - 2)", -5, 5, [1.5]],
    ["sqrt(x) + x - 2", -5, 5, [1]],
    ["x log(x)", -5, 5, [1]],
    ["x - floor(x) - 0.5", -1, 2, [-0.5, 0.5, 1.5]],
    ["if(x > 0, sqrt(x) - 1, x + 2)", -5, 5, [-2, 1]],
    ["if(x > 0, 1, -1)", -5, 5, []],
    ["x^(1/3) + 1", -5, 5, []],
    ["x^2.0 - 4", -5, 5, [-2, 2]],
    ["x exp(-x^2)", -1000, 1000, [0]],
    ["x^3 - x", -Number.MAX_VALUE, Number.MAX_VALUE, [-1, 0, 1]],
    ["x(x - 0.5)(x - 1)", 0, 1, [0, 0.5, 1]],
    ["x - 1", 1, 1, [1]],
    ["x - 1.000000000001", 0, 1, []],
  ])("of %s in [%d, %d]", (text, lo, hi, expected) => {
    const { roots, complete, undecided } = findRoots(text, { box: { x: [lo, hi] } });
    expect({ complete, undecided, count: roots.length }).toEqual({
      complete: true,
      undecided: [],
      count: expected.length,
    });
    roots.forEach(({ box, x, onEdge }, k) => {
      expect(holds(box, [expected[k]]) && holds(box, [...x]) && !onEdge).toBe(true);
    });
  });

  it("lists a root on a bisection plane once", () => {
    const { roots, complete } = findRoots("(x - 0.4921)(x - 1)x", { box: { x: [0, 1] } });
    expect([complete, roots.length]).toEqual([true, 3]);
  });

  it("flags a root on an edge that was rounded", () => {
    const { roots, complete, message } = findRoots("var x in [0, 2pi]\nsin(x)");
    expect(roots.map(({ onEdge }) => onEdge)).toEqual([false, false, true]);
    expect([complete, message]).toEqual([true, expect.stringMatching(/1 within rounding of its edge/)]);
  });

  it("copes with a badly scaled box", () => {
    const { roots, complete } = findRoots("1e20x = y; x*y = 1", {
      box: { x: [-1e-5, 1e-5], y: [-1e30, 1e30] },
    });
    expect([complete, roots.length, holds(roots[1].box, [1e-10, 1e10])]).toEqual([true, 2, true]);
  });

  it("finds the 2ⁿ roots of an indexed system within its declared bounds", () => {
    const text = "var u[1..4] in [-9, 9]\nfor i in 1..4: (u[i] + sum(j in 1..4: u[j])/8)^2 = a*i";
    const { roots, complete } = findRoots(text, { params: { a: 2 } });
    expect([complete, roots.length]).toEqual([true, 16]);
  });

  it("finds exactly the planted roots of expanded polynomials in skew coordinates", () => {
    const planted = fc.uniqueArray(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 3 });
    const expanded = (roots: number[], u: string): string =>
      roots
        .reduce((p, root) => [...p, 0].map((c, k) => (p[k - 1] ?? 0) - root * c), [1])
        .map((c, k) => `(${c})*(${u})^${k}`)
        .join(" + ");
    const property = fc.property(planted, planted, (us, vs) => {
      const [p, q] = [expanded(us, "x + y"), expanded(vs, "x - y")];
      const { roots, complete } = findRoots([`${p} + (${q})*sin(x)/2`, `${q} - (${p})/3`], {
        box: { x: [-3, 3], y: [-2, 4] },
      });
      const points = us.flatMap((u) => vs.map((v) => [(u + v) / 2, (u - v) / 2]));
      const inside = points.filter(([x, y]) => Math.abs(x) <= 3 && y >= -2);
      expect([complete, roots.length]).toEqual([true, inside.length]);
      return inside.every((point) => roots.some(({ box }) => holds(box, point)));
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it("can rule out every root of a system that is not square", () => {
    expect(findRoots("x = 1; y = 2; x + y = 4", { box: PLANE })).toMatchObject({ complete: true, roots: [] });
  });
});

describe("shaving", () => {
  it.each([
    [
      "Broyden's banded system",
      100,
      "for i in 1..20: x[i]*(2 + 5x[i]^2) + 1 = sum(j in max(1, i - 5)..min(20, i + 1): if(j == i, 0, x[j]*(1 + x[j])))",
    ],
    [
      "Freudenstein and Roth's system, ten times",
      1e8,
      `for i in 1..10: x[2i - 1] + ((5 - x[2i])*x[2i] - 2)*x[2i] = 13
       for i in 1..10: x[2i - 1] + ((1 + x[2i])*x[2i] - 14)*x[2i] = 29`,
    ],
  ])("settles %s in a few boxes", (_, reach, text) => {
    const { complete, roots } = findRoots(`var x[1..20]\n${text}`, {
      box: { x: [-reach, reach] },
      maxBoxes: 60,
    });
    expect([complete, roots.length]).toEqual([true, 1]);
  });
});

describe("what cannot be decided", () => {
  it.each([
    ["(x^2 - 2x + 1)(x + 2)", 1, 1e-6, 1],
    ["x^3 - 3x^2 + 3x - 1", 1, 1e-3, 0],
    ["sqrt(x) - x", 0, 1e-9, 1],
    ["sign(x) + x", 0, 1e-9, 0],
    ["sin(x)/x", 0, 1e-9, 2],
  ])("of %s is one small box", (text, point, width, simpleRoots) => {
    const { roots, undecided, complete } = findRoots(text, { box: LINE });
    expect([complete, roots.length, undecided.length]).toEqual([false, simpleRoots, 1]);
    expect(holds(undecided[0], [point])).toBe(true);
    expect(undecided[0].x[1] - undecided[0].x[0]).toBeLessThan(width);
  });

  it("of a curve of roots is one box, and the root beside it is still proven", () => {
    const result = findRoots("(x^2 + y^2 - 1)(x - 3); (x^2 + y^2 - 1)(y - 3)", { box: PLANE });
    const side = [expect.closeTo(-1, 2), expect.closeTo(1, 2)];
    expect(result).toMatchObject({ roots: [{ values: { x: 3, y: 3 } }], undecided: [{ x: side, y: side }] });
    expect(result.boxes).toBeLessThan(20_000);
  });

  it("includes every root of a system that is not square", () => {
    const { undecided, message } = findRoots("x = 1; y = 2; x + y = 3", { box: PLANE });
    expect([holds(undecided[0], [1, 2]), message]).toEqual([true, expect.stringMatching(/3 equations in 2/)]);
  });
});

describe("a search that is cut short", () => {
  const box = { x: [0.5, 3000] };

  it.each([
    [{ maxBoxes: 200 }, /budget of 200 boxes/],
    [{ timeLimitMs: 0 }, /time limit/],
    [{ signal: { aborted: true } }, /abort signal/],
  ])("by %o loses no root", (options, cause) => {
    const { roots, undecided, complete, message } = findRoots("sin(pi*x)", { box, ...options });
    expect([complete, message]).toEqual([false, expect.stringMatching(cause)]);
    const boxes = [...undecided, ...roots.map((root) => root.box)];
    expect(
      Array.from({ length: 3000 }, (_, k) => k + 1).filter((k) => !boxes.some((each) => holds(each, [k]))),
    ).toEqual([]);
  });

  it.each([
    ["while the text is read", "var x in [-1, 1]; sum(k in 1..40000: sin(k*x))", 1],
    [
      "inside its first box",
      "var u[1..100] in [-9, 9]; for i in 1..100: u[i]^3 + sum(j in 1..100: u[j]*i/(i + j)) = 0",
      40,
    ],
  ])("%s loses no root", (_, text, reads) => {
    let count = 0;
    const signal = {
      get aborted() {
        return ++count > reads;
      },
    };
    const { reason, boxes, undecided, variables } = findRoots(text.split("; "), { signal });
    expect([reason, undecided.length, boxes <= 1]).toEqual(["signal", 1, true]);
    expect(
      holds(
        undecided[0],
        variables.map(() => 0),
      ),
    ).toBe(true);
  });

  it("reports its progress", () => {
    const reports: SearchProgress[] = [];
    const { boxes } = findRoots("sin(pi*x)", { box, onProgress: (progress) => reports.push(progress) });
    const fractions = reports.map(({ fraction }) => fraction);
    expect(new Set(fractions).size).toBeGreaterThan(5);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(reports.at(-1)).toEqual({ boxes, roots: 3000, fraction: 1 });
  });
});

it.each([
  ["x = y; 2y = 1", { box: LINE }, /"y" needs finite bounds/],
  ["x = 1", { box: { x: [0, Infinity] } }, /finite bounds/],
  ["x = 1", { box: { x: [1, 0] } }, /lower <= upper/],
  ["x = 1", { box: { z: [0, 1] } }, /"z"/],
  ["var x in [1e20 + 1 - 1e20, 0.5]; 2x = 1", {}, /no value in its bounds/],
  ["x = 1", { bound: LINE }, /no option "bound"/],
  ["x = 1", { box: { x: ["a", 2] } }, /box for "x" must have constant ends, but "a"/],
  ["x = 1", { box: { x: ["1/0", 2] } }, /finite bounds/],
  ["x = 1", { bounds: { x: ["3", "2"] } }, /bounds for "x" must be/],
  ["x = 1", { box: LINE, maxBoxes: 0 }, /maxBoxes/],
  ["x = 1", { box: LINE, onProgress: 1 }, /onProgress/],
  ["x = 1", { box: LINE, timeLimitMs: -1 }, /timeLimitMs/],
  ["var u[1..101] in [0, 1]\nfor i in 1..101: u[i]", {}, /at most 100/],
])("findRoots refuses %s with %o", (text, options, message) => {
  expect(() => findRoots(text, options as object)).toThrow(message);
});
