// The values that a caller gives for parameters, checked and copied.
import { describeValue, isList } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { constantValue } from "./constants.js";
import { LIMITS } from "../limits.js";
import { toExpression } from "../syntax/parse.js";
import type { Supply } from "../syntax/reading.js";
import { Evaluator } from "./evaluator.js";

/** A list or a matrix, row after row. It never changes. */
export class ListValue {
  /** The entries that were given as text, by their offset. */
  readonly texts = new Map<number, TextValue>();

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
  return isList(value) ? readList(name, value) : readNumber(`The parameter "${name}"`, value);
}

/** `subject` names the value in an error. */
export function readNumber(subject: string, value: unknown): number | TextValue {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  try {
    const text = typeof value === "string" ? new TextValue(value) : undefined;
    if (text && Number.isFinite(text.value)) return text;
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
  }
  throw new ZerosetError("argument", `${subject} must be a finite number, not ${describeValue(value)}.`);
}

/** A list that holds itself would otherwise have no end of them. */
const MOST_AXES = 16;

function readList(name: string, list: ArrayLike<unknown>): ListValue {
  const shape: number[] = [];
  for (let row: unknown = list; isList(row) && shape.length < MOST_AXES; row = row[0]) shape.push(row.length);
  const count = shape.reduce((product, length) => product * length);
  if (count > LIMITS.terms)
    throw new ZerosetError("limit", `"${name}" has more than ${LIMITS.terms} values.`);
  const read = new ListValue(new Float64Array(count), shape);
  const { data, texts } = read;
  let offset = 0;
  const readRow = (row: unknown, path: readonly number[]): void => {
    const length = shape[path.length];
    if (!isList(row) || row.length !== length) {
      const found = isList(row) ? `has ${row.length}` : `is ${describeValue(row)}`;
      throw new ZerosetError(
        "shape",
        `Each row of "${name}" needs ${length} values, but row ${path.join()} ${found}.`,
      );
    }
    for (let k = 0; k < length; k++) {
      const value = row[k];
      if (path.length < shape.length - 1) readRow(value, [...path, k + 1]);
      else if (typeof value === "number" && Number.isFinite(value)) data[offset++] = value;
      else {
        const text = readNumber(`Value ${[...path, k + 1].join()} of "${name}"`, value);
        if (text instanceof TextValue) texts.set(offset, text);
        data[offset++] = numberIn(text);
      }
    }
  };
  readRow(list, []);
  return read;
}

export function numberIn(given: number | TextValue): number {
  return given instanceof TextValue ? given.value : given;
}
