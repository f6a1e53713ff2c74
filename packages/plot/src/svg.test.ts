import { fit, solve, trace } from "@zeroset/solvers";
import { DOMParser } from "linkedom";
import { describe, expect, test } from "vitest";
import { fitFigure, solveFigure, toSvg, traceFigure, type Figure } from "./index.js";

const read = (svg: string) => new DOMParser().parseFromString(svg, "image/svg+xml");
const textsOf = (svg: string) => [...read(svg).querySelectorAll("text")].map((text) => text.textContent);

function plotOf(system: string, start?: number[]): string {
  return toSvg(solveFigure(system, [solve(system, { start, method: "newton", history: true })]));
}

test("one SVG element holds the title, the legend and the labels of the axes", () => {
  const svg = plotOf("u^2 + v^2 = 4; u*v = 1", [2, 0.5]);
  expect(svg.match(/<svg[^>]*>/g)).toEqual([expect.stringContaining('xmlns="http://www.w3.org/2000/svg"')]);
  const title = expect.stringMatching(/^newton: converged in \d iterations$/);
  const texts = [title, "u*v = 1", "start", "root", "u", "v", "iteration", "largest residual", "10⁻¹⁰"];
  expect(textsOf(svg)).toEqual(expect.arrayContaining(texts));
});

test("markup in a name stays text", () => {
  const label = `</title><b>"&amp;`;
  const layers = [{ label, color: "red", points: [[0, 0] as const] }];
  const view = { x: [-1, 1], y: [-1, 1] } as const;
  const figure: Figure = {
    title: label,
    panels: [{ shape: "wide", x: { label }, y: { label }, view, layers }],
  };
  const svg = toSvg(figure);
  expect(svg).not.toContain("<b>");
  expect(svg.split(`&lt;/title&gt;&lt;b&gt;"&amp;amp;`)).toHaveLength(6);
});

describe("awkward results are drawn with finite coordinates and distinct ticks", () => {
  test.each<[string, () => string]>([
    ["a start that is the root", () => plotOf("x = 0; y = 0", [0, 0])],
    ["a start outside the domain", () => plotOf("log(x) = y; y = 1", [-1, 1])],
    ["a function that is nowhere defined", () => plotOf("sqrt(-1 - x^2)")],
    ["overflow", () => plotOf("cbrt(x)", [1e290])],
    ["tiny and huge unknowns", () => plotOf("x^2 = 1e-200; y^2 = 1e200", [3e-100, 3e100])],
    ["a short path far from zero", () => plotOf("x = 1e9 + 1e-5; y = 2", [1e9, 1])],
    ["a trace with no points", () => toSvg(traceFigure(trace("x^2 + p", { parameter: "p", range: [1, 2] })))],
  ])("%s", (_, plot) => {
    const svg = plot();
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    for (const axis of read(svg).querySelectorAll('[aria-label$="tick label"]')) {
      const ticks = [...axis.children].map((tick) => tick.textContent);
      expect(new Set(ticks).size).toBe(Math.max(ticks.length, 1));
    }
  });
});

describe("the file stays small", () => {
  test("for 200,000 rows", () => {
    const t = Float64Array.from({ length: 200_000 }, (_, k) => k / 1000);
    const data = { t, y: t.map((at, k) => 2 * at + 40 * Math.sin(k * k)) };
    expect(toSvg(fitFigure("y = a*t", data, fit("y = a*t", data))).length).toBeLessThan(300_000);
  });

  test("for curves that fill the plane", () => {
    expect(plotOf("sin(1000*x*y) = 0.3; cos(900*x + y^3) = 0.1", [30, 20]).length).toBeLessThan(300_000);
  });
});
