import { kernelsFor } from "@zeroset/autodiff";
import { describe, expect, it } from "vitest";
import { norm } from "../linear/vector.js";
import type { Box } from "../model/box.js";
import { CurrentIterate } from "../iteration/iterate.js";
import { LevenbergMarquardt } from "./levenberg-marquardt.js";
import { NielsenDamping } from "./nielsen-damping.js";
import { ScaledModel } from "./scaled-model.js";
import { TrustRegion } from "./trust-region.js";

function cursorAt(system: string, start: number[], box?: Box): CurrentIterate {
  const cursor = new CurrentIterate(kernelsFor(system), box, { evaluations: 0 });
  cursor.jumpTo(Float64Array.from(start));
  return cursor;
}

describe("the Levenberg-Marquardt step", () => {
  it.each([0.01, 0.3, 1])("solves the damped normal equations at a radius of %d", (radius) => {
    const cursor = cursorAt("0.6x + 0.8y - 1; 0.8x + 0.6y", [0, 0]);
    const model = new ScaledModel(cursor.pattern);
    const rule = new LevenbergMarquardt();
    const p = new Float64Array(2);
    model.build(cursor.at, undefined, true);
    rule.prepare(model);
    rule.propose(model, radius, p);
    // The columns and the residual have unit length, so AᵀA = [1 0.96; 0.96 1] and Aᵀb = (0.6, 0.8).
    expect((1 + rule.damping) * p[0] + 0.96 * p[1]).toBeCloseTo(0.6, 12);
    expect(0.96 * p[0] + (1 + rule.damping) * p[1]).toBeCloseTo(0.8, 12);
    expect(Math.abs(norm(p) / radius - 1)).toBeLessThanOrEqual(0.1);
  });
});

describe("TrustRegion", () => {
  it("follows Rosenbrock's valley with Nielsen's damping", () => {
    const iterate = cursorAt("1 - x; 10(y - x^2)", [-1.2, 1]);
    const region = new TrustRegion(iterate, new NielsenDamping());
    region.restart();
    for (let count = 0; count < 30; count++) region.step();
    expect(iterate.at.residualNorm).toBeLessThan(1e-12);
  });

  it("finds a minimum on a bound", () => {
    const box = { lower: Float64Array.of(-5, -5), upper: Float64Array.of(0.5, 5) };
    const cursor = cursorAt("1 - x; 10(y - x^2)", [-1.2, 1], box);
    const region = new TrustRegion(cursor, new LevenbergMarquardt());
    region.restart();
    while (region.step() === undefined);
    expect(cursor.at.x[0]).toBe(0.5);
    expect(cursor.at.x[1]).toBeCloseTo(0.25, 8);
  });
});
