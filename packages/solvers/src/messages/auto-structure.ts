import type { Naming } from "../model/problem.js";

/** Some equations, and the unknowns that go with them. */
export interface Part {
  readonly rows: number[];
  readonly columns: number[];
}

const NAMES_SHOWN = 6;

function list(items: readonly number[], nameOf: (item: number) => string): string {
  const names = items.slice(0, NAMES_SHOWN).map(nameOf);
  if (items.length > NAMES_SHOWN) names.push(`${items.length - NAMES_SHOWN} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}` : names[0];
}

function equations({ rows }: Part, naming: Naming): string {
  return list(rows, (row) => naming.describeEquation(row));
}

function unknowns({ columns }: Part, naming: Naming): string {
  return list(columns, (column) => naming.unknowns.nameOf(column));
}

/** For a part with more equations than unknowns. */
export function overDetermined(part: Part, naming: Naming): string {
  return part.columns.length === 0
    ? `No unknown appears in ${equations(part, naming)}.`
    : `Over-determined: ${unknowns(part, naming)}, by ${equations(part, naming)}.`;
}

/** For a part with fewer. */
export function leftFree(part: Part, naming: Naming): string {
  const cause = part.rows.length === 0 ? "in no equation" : `with only ${equations(part, naming)} among them`;
  return `Left free (under-determined): ${unknowns(part, naming)}, ${cause}.`;
}
