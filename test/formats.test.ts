// What users have stored opens whole in every later release.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { solve } from "zeroset";

it("opens version 1 of the .eqs format", () => {
  const { values } = solve(readFileSync(new URL("formats/version-1.eqs", import.meta.url), "utf8"));
  expect(
    Object.entries(values)
      .map(([name, value]) => `${name} ${Number(value.toPrecision(12))}`)
      .join("; "),
  ).toBe("u[0] 1; u[1] 2; u[2] 3; u[3] 4; g[1,1] 4; g[1,2] 12; g[2,1] 10; g[2,2] 30; p 0.5; x_1 2; θ 2");
});
