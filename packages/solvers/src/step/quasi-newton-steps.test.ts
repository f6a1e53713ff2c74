import { kernelsFor } from "@zeroset/autodiff";
import { describe, expect, it } from "vitest";
import { CurrentIterate } from "../iteration/iterate.js";
import { QuasiNewtonSteps } from "./quasi-newton-steps.js";

function afterNewtonStep(system: string, start: number[]) {
  const iterate = new CurrentIterate(kernelsFor(system), undefined, { evaluations: 0 });
  const delta = new Float64Array(start.length);
  iterate.begin(Float64Array.from(start));
  iterate.factor();
  iterate.correction(delta);
  iterate.tryStep(1, delta);
  iterate.accept();
  return { iterate, steps: new QuasiNewtonSteps(iterate, delta) };
}

describe("QuasiNewtonSteps", () => {
  it("are the secant method's with one unknown", () => {
    const { iterate, steps } = afterNewtonStep("x^2 - 2", [1]);
    for (const expected of [7 / 5, 41 / 29, 577 / 408]) {
      steps.take();
      expect(iterate.at.x[0]).toBeCloseTo(expected, 14);
    }
  });

  it("stay where they are if a step contracts badly, as at a double root", () => {
    const { iterate, steps } = afterNewtonStep("x^2", [1]);
    expect(steps.take()).toBeNaN();
    expect(iterate.at.x[0]).toBe(0.5);
  });
});
