import { readFileSync } from "node:fs";
import type { OperatorName } from "@zeroset/expr";

/** A function's value and first two derivatives, from scripts/special-tables.py. */
export interface SpecialValue {
  readonly op: OperatorName;
  /** The order if there is one, and then x. */
  readonly args: number[];
  readonly truths: number[];
}

export function specialValues(): SpecialValue[] {
  const lines = readFileSync(new URL("special-values.txt", import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => {
    const [op, ...fields] = line.split(" ");
    const numbers = fields.map(Number);
    return { op: op as OperatorName, args: numbers.slice(0, -3), truths: numbers.slice(-3) };
  });
}
