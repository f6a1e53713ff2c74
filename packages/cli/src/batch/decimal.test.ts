import { expect, test } from "vitest";
import { NUMBER_BYTES, writeNumber } from "./decimal.js";

function misprinted(values: number[]) {
  const bytes = Buffer.alloc(1 + NUMBER_BYTES);
  const view = new DataView(bytes.buffer);
  return values.filter((value) => bytes.toString("latin1", 1, writeNumber(value, view, 1)) !== String(value));
}

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, k) => from + k);
const around = (x: number) => range(-4, 5).map((k) => x * (1 + (k * Number.EPSILON) / 2));

test("special and whole numbers", () => {
  const special = [-0, NaN, Infinity, -Infinity, Number.MIN_VALUE, -Number.MAX_VALUE, 2 ** 53 - 1, 1e21];
  expect(misprinted([...special, ...range(-1100, 1100)])).toEqual([]);
});

test("powers of two and of ten, and their neighbours", () => {
  const powers = range(-110, 80).flatMap((k) => [2 ** k, 3 * 2 ** k, Number(`1e${k}`), Number(`5e${k}`)]);
  expect(misprinted(powers.flatMap(around))).toEqual([]);
});

test("numbers of every length and size", () => {
  const values = range(1, 40_000).flatMap((k) => {
    const x = Math.sin(k) * 10 ** ((k % 53) - 32);
    return [x, Number(x.toPrecision(1 + (k % 17))), Math.fround(x)];
  });
  expect(misprinted(values)).toEqual([]);
});
