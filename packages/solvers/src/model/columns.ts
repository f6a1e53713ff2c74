import { describeValue, isList, requireRecord, ZerosetError, type ByName } from "@zeroset/expr";
import { isFiniteNumber } from "./named-numbers.js";

/** Columns of numbers by name. A number stands for a constant column. */
export type Columns = ByName<number | ArrayLike<number>>;

/** Named columns, checked and copied, and read a row at a time. */
export class ColumnTable {
  readonly names: readonly string[];
  /** The row last read. */
  readonly row: Float64Array;
  /** The length of each column that is not constant, by its description. */
  readonly lengths = new Map<string, number>();
  /** A constant column has one entry. */
  private readonly columns: readonly Float64Array[];

  /** `label` names the columns in errors. */
  constructor(given: Columns | undefined, label: string) {
    if (given !== undefined) requireRecord(given, label);
    const entries = Object.entries<unknown>(given ?? {});
    this.names = entries.map(([name]) => name);
    this.row = new Float64Array(entries.length);
    this.columns = entries.map(([name, column]) => {
      const described = `${label} for "${name}"`;
      if (isList(column)) this.lengths.set(described, column.length);
      return copyColumn(column, described);
    });
  }

  read(row: number): Float64Array {
    const { columns } = this;
    for (let k = 0; k < columns.length; k++) this.row[k] = columns[k][columns[k].length > 1 ? row : 0];
    return this.row;
  }
}

/** The length that all the columns share: 1 if all are constant. */
export function countRows(...tables: ColumnTable[]): number {
  const lengths = tables.flatMap((table) => [...table.lengths]);
  const [first, rows] = lengths.at(0) ?? ["", 1];
  const odd = lengths.find(([, length]) => length !== rows);
  if (odd === undefined) return rows;
  throw new ZerosetError(
    "shape",
    `Columns must be of one length: ${first} has ${rows}, and ${odd[0]} has ${odd[1]}.`,
  );
}

function copyColumn(column: unknown, described: string): Float64Array {
  const values = isList(column) ? column : [column];
  const copy = new Float64Array(values.length);
  for (let row = 0; row < copy.length; row++) {
    const value = values[row];
    if (!isFiniteNumber(value)) {
      const place = isList(column) ? ` at index ${row}` : "";
      throw new ZerosetError(
        "argument",
        `${described}${place} must be a finite number, not ${describeValue(value)}.`,
      );
    }
    copy[row] = value;
  }
  return copy;
}
