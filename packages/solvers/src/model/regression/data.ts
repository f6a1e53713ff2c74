import { isList, describeValue, suggest, ZerosetError } from "@zeroset/expr";

/** Columns by name, or rows that each hold their cells by name. Cells that the model uses must be numbers. */
export type Data = Readonly<Record<string, ArrayLike<unknown>>> | readonly object[];

/** Data in either layout, read a column at a time so that unused columns are never looked at. */
export class Table {
  readonly names: readonly string[];
  private readonly rows: readonly object[] | undefined;
  private first: { name: string; length: number } | undefined;

  constructor(private readonly data: Data) {
    const given: unknown = data;
    if (Array.isArray(given)) {
      this.rows = checkRows(given);
      this.names = namesInRows(this.rows);
    } else if (isRecord(given)) {
      this.names = Object.keys(given);
    } else {
      const found = describeValue(given);
      throw new ZerosetError("data", `The data must be columns by name, or a list of rows, not ${found}.`);
    }
    if (this.names.length === 0) throw new ZerosetError("data", "The data are empty.");
  }

  /** The length of the columns read so far. */
  get rowCount(): number {
    return this.first?.length ?? 0;
  }

  /** The columns that hold only finite numbers, and as many as the first such. */
  numericColumns(): Record<string, Float64Array> {
    const read = (name: string): [string, Float64Array][] => {
      try {
        return [[name, this.column(name)]];
      } catch (error) {
        if (error instanceof ZerosetError) return [];
        throw error;
      }
    };
    return Object.fromEntries(this.names.flatMap(read));
  }

  /** The numbers of a column. Every column that is read must be as long as the first. */
  column(name: string): Float64Array {
    if (!this.names.includes(name)) {
      throw new ZerosetError(
        "unknown-name",
        `The data have no column "${name}".${suggest(name, this.names)}`,
      );
    }
    const cells = this.rows?.map((row) => cell(row, name)) ?? cell(this.data, name);
    const column = readNumbers(cells, `column "${name}"`);
    const first = (this.first ??= { name, length: column.length });
    if (column.length === first.length) return column;
    const lengths = `${column.length} rows, but column "${first.name}" has ${first.length}`;
    throw new ZerosetError("shape", `Column "${name}" has ${lengths}.`);
  }
}

/** A list of finite numbers, which is not copied if it is a `Float64Array`. `label` names it in errors. */
export function readNumbers(list: unknown, label: string): Float64Array {
  if (!isList(list)) {
    throw new ZerosetError("data", `Expected a list of numbers for ${label}, not ${describeValue(list)}.`);
  }
  if (list.length === 0) throw new ZerosetError("data", `There are no rows in ${label}.`);
  const numbers = list instanceof Float64Array ? list : new Float64Array(list.length);
  for (let row = 0; row < list.length; row++) {
    const value = list[row];
    if (typeof value !== "number" || !Number.isFinite(value)) {
      const problem = value === undefined || value === null ? "is missing" : `is ${describeValue(value)}`;
      throw new ZerosetError("data", `Row ${row + 1} of ${label} ${problem}. It must be a finite number.`);
    }
    if (numbers !== list) numbers[row] = value;
  }
  return numbers;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

function cell(record: object, name: string): unknown {
  return Object.hasOwn(record, name) ? Reflect.get(record, name) : undefined;
}

function checkRows(rows: readonly unknown[]): readonly object[] {
  if (rows.length === 0) throw new ZerosetError("data", "The data have no rows.");
  return Array.from(rows, (row, index) => {
    if (isRecord(row)) return row;
    const message = `Row ${index + 1} must be an object such as { x: 1, y: 2 }, not ${describeValue(row)}.`;
    throw new ZerosetError("data", message);
  });
}

/** Every row counts, or a cell missing from the first would turn its column into a parameter. */
function namesInRows(rows: readonly object[]): string[] {
  const names = new Set<string>();
  for (const row of rows)
    for (const name in row) if (!names.has(name) && Object.hasOwn(row, name)) names.add(name);
  return [...names];
}
