import { expect, it } from "vitest";
import { fillGeneric } from "../../linear/vector.js";
import { FullInverse, LimitedInverse } from "./inverse-hessian.js";

it.each([FullInverse, LimitedInverse])(
  "%o meets the secant condition B y = s after each update",
  (Inverse) => {
    const inverse = new Inverse(6);
    for (let seed = 1; seed <= 12; seed++) {
      const s = new Float64Array(6);
      fillGeneric(s, seed);
      const y = s.map((value, j) => (j + seed) * value);
      inverse.update(s, y);
      inverse.apply(y);
      for (let j = 0; j < 6; j++) expect(y[j]).toBeCloseTo(s[j], 12);
    }
  },
);
