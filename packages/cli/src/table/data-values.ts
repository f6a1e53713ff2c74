// The values that one table gives: by its columns, or as a whole.
import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { within } from "../failures.js";
import { warn, type Io } from "../io.js";
import { readColumns, type ColumnKind } from "./columns.js";
import { numberedHeadings, type Mapping } from "./headings.js";
import { matrixOf, numbersColumns, vectorOf } from "./matrix.js";
import { headingsOf, nameColumns } from "./named-table.js";
import type { Table } from "./table.js";

/** A name that may take its value from data. */
export interface Slot {
  readonly name: string;
  readonly kind: ColumnKind | "matrix";
  /** Whether it has no value without the data. */
  readonly isRequired: boolean;
}

export type DataValue = number | number[] | number[][];

/** Each name takes the column of that heading, and a matrix A the columns A1, A2 and so on. */
export async function readNamedColumns(
  table: Table,
  slots: readonly Slot[],
  mapping: Mapping,
  io: Io,
): Promise<{ values: Map<string, DataValue>; unread: string[] }> {
  const headings = headingsOf(table);
  const parts = slots.map(({ name, kind }) =>
    kind === "matrix" ? numberedHeadings(headings, name) : [name],
  );
  const kinds = new Map(
    slots.flatMap(({ kind }, k) => parts[k].map((name) => [name, kind === "matrix" ? "observations" : kind])),
  );
  const named = nameColumns(table, [...kinds.keys()], mapping, io);
  const unread = headings.filter(
    (heading, column) => heading !== "" && !named?.format.columns.includes(column),
  );
  const values = new Map<string, DataValue>();
  if (!named) return { values, unread };
  const columns = await readColumns(named, kinds, io);
  for (const [name, column] of columns) {
    const k = parts.findIndex(([first]) => first === name);
    if (k < 0) continue;
    const slot = slots[k];
    const rowAt = (row: number): number[] => parts[k].map((part) => columns.get(part)?.[row] ?? NaN);
    values.set(
      slot.name,
      slot.kind === "matrix"
        ? column.map((_, row) => rowAt(row))
        : within(named.label, () => shaped(slot, column)),
    );
  }
  return { values, unread };
}

export async function readWhole({ sheet }: Table, slot: Slot, request: Request): Promise<DataValue> {
  const rows = await matrixOf(sheet, request, slot.name);
  if (slot.kind !== "matrix") return within(sheet.label, () => shaped(slot, vectorOf(slot.name, rows)));
  if (!sheet.isTyped && numbersColumns(rows[0]))
    warn(
      request.io,
      `${sheet.label}: The first row is read as part of ${slot.name}. If it only numbers the columns, delete it.`,
    );
  return rows;
}

function shaped({ name, kind }: Slot, list: number[]): DataValue {
  if (kind !== "number") return list;
  if (list.every((value) => value === list[0])) return list[0];
  const advice = `For a list, declare "param ${name}[1..n]"; for one solve a row, use --batch.`;
  throw new ZerosetError("shape", `${name} is one number, but here it has ${list.length}. ${advice}`);
}
