import { expect, it } from "vitest";
import { withRoom } from "./growth.js";

it("keeps the contents of an array that grows", () => {
  expect([...withRoom(Int32Array.of(4, 5), 3).subarray(0, 3)]).toEqual([4, 5, 0]);
});

it("refuses to grow past the limit", () => {
  expect(() => withRoom(new Float64Array(1), 2 ** 28 + 1)).toThrow("more than 268435456 numbers");
});
