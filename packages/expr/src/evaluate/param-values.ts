// The values that a caller gives for parameters, checked and copied.
import { describeValue, isList } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { constantValue } from "./constants.js";
import { elementName } from "../syntax/names.js";
import { toExpression } from "../syntax/parse.js";
import type { Supply } from "../syntax/reading.js";
import { Evaluator } from "./evaluator.js";

/** A list or a matrix, row after row. It never changes. */
export class ListValue {
  constructor(
    readonly data: Float64Array,
    readonly shape: readonly number[],
  ) {}
}

/** A constant given as text. */
export class TextValue {
  readonly evaluator: Evaluator;
  readonly root: number;
  readonly value: number;

  constructor(text: string) {
    const { graph, root, source } = toExpression(text);
    const valueOf = (node: number): number => constantValue(graph.name(node)) ?? NaN;
    this.evaluator = new Evaluator(graph, { symbol: valueOf, element: () => NaN }, source);
    this.root = root;
    this.value = this.evaluator.result(root);
  }
}

export type GivenValue = number | TextValue | ListValue;

/** What the parser needs to know of a value. */
export function supplyOf(value: unknown): Supply {
  return isList(value) || value instanceof ListValue ? "list" : "number";
}

export function readParam(name: string, value: unknown): GivenValue {
  if (value instanceof ListValue || value instanceof TextValue) return value;
  if (isList(value)) return readList(name, value);
  try {
    const read = typeof value === "string" ? new TextValue(value) : value;
    if (read instanceof TextValue && Number.isFinite(read.value)) return read;
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
  }
  return requireFinite(name, value);
}

export function requireFinite(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new ZerosetError(
    "argument",
    `The parameter "${name}" must be a finite number, not ${describeValue(value)}.`,
  );
}

function readList(name: string, list: ArrayLike<unknown>): ListValue {
  const shape: number[] = [];
  for (let row: unknown = list; isList(row) && shape.length < MOST_AXES; row = row[0]) shape.push(row.length);
  const rows: ArrayLike<unknown>[] = [];
  const paths: number[][] = [];
  const collect = (row: unknown, path: number[]): void => {
    if (!isList(row) || row.length !== shape[path.length]) {
      const found = isList(row) ? `has ${row.length}` : `is ${describeValue(row)}`;
      const message = `Each row of "${name}" needs ${shape[path.length]} values, but ${elementName(name, path)} ${found}.`;
      throw new ZerosetError("shape", message);
    }
    if (path.length === shape.length - 1) paths[rows.push(row) - 1] = path;
    else for (let k = 0; k < row.length; k++) collect(row[k], [...path, k + 1]);
  };
  collect(list, []);
  const width = shape[shape.length - 1];
  const data = new Float64Array(rows.length * width);
  rows.forEach((row, i) => {
    for (let k = 0; k < width; k++) {
      const value = row[k];
      if (typeof value === "number" && Number.isFinite(value)) data[i * width + k] = value;
      else {
        const place = `Value ${k + 1} of ${paths[i].length > 0 ? `row ${paths[i].join(", ")} of ` : ""}"${name}"`;
        throw new ZerosetError("argument", `${place} must be a finite number, not ${describeValue(value)}.`);
      }
    }
  });
  return new ListValue(data, shape);
}

/** A list that holds itself would otherwise have no end of them. */
const MOST_AXES = 16;
