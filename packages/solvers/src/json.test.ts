import { expect, it } from "vitest";
import { jsonPieces, toJson } from "./json.js";

it("writes typed arrays as lists, and keeps what JSON has no number for", () => {
  const value = { x: Float64Array.of(1, NaN), converged: Uint8Array.of(1), low: -Infinity, none: undefined };
  expect(toJson(value)).toBe('{"x":[1,"NaN"],"converged":[1],"low":"-Infinity"}');
});

it("gives the same text in pieces", () => {
  const x = Float64Array.from({ length: 10_000 }, (_, k) => 1 / k);
  const value = { x, history: [{ x, empty: [] }, { name: 'a"b' }], date: new Date(0), nothing: null };
  const pieces = [...jsonPieces(value)];
  expect(pieces.join("")).toBe(toJson(value));
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(toJson(x).length / 2);
});
