/** Cells as a workbook or JSON holds them. An empty one is undefined. */
export interface Grid {
  /** Its sheet or key. */
  readonly name?: string;
  /** The number by which messages call the first row. */
  readonly firstRow: number;
  readonly rows: readonly (readonly unknown[])[];
}

/** A record of text for each row, with tabs between the cells. */
export function recordsOf({ rows }: Grid): string[] {
  return rows.map((cells) => cells.map(cellText).join("\t"));
}

function cellText(cell: unknown): string {
  if (typeof cell === "number") return String(cell);
  if (cell === undefined) return "";
  const text = typeof cell === "string" ? cell : JSON.stringify(cell).replace(/^"(.*)"$/, "$1");
  return `"${text.replaceAll('"', '""')}"`;
}
