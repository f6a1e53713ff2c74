// A sheet whose separator and header have been found.
import { prepend } from "../input/files.js";
import { findLayout, type Clues } from "./layout.js";
import { notationOf, type Notation } from "./notation.js";
import { isBlank, rowsOf, type Block, type Delimiter, type Row } from "./records.js";
import type { Sheet } from "./sheets.js";

export interface Table {
  readonly sheet: Sheet;
  readonly delimiter: Delimiter;
  /** Undefined if no row names a column that is sought. */
  readonly header: readonly string[] | undefined;
  /** The rows above the data, if there is no such header. */
  readonly preamble: readonly Row[];
  /** The first records of the data. */
  readonly head: Block;
  /** The notation of its numbers, judged from some of its cells. */
  notationOf(cells: readonly string[]): Notation;
}

export function layOut(sheet: Sheet, clues: Clues): Table {
  const { firstRow, records } = sheet.head;
  const { delimiter, header, body } = findLayout(records, clues, sheet.isTyped ? "\t" : undefined);
  return {
    sheet,
    delimiter,
    header,
    preamble: rowsOf({ firstRow, records: records.slice(0, header ? 0 : body) }, delimiter),
    head: { firstRow: firstRow + body, records: records.slice(body) },
    notationOf(cells) {
      const notation = notationOf(cells, delimiter, clues.mark);
      return sheet.isTyped ? { ...notation, ".": "decimal" } : notation;
    },
  };
}

/** All the data of a table, a block at a time. */
export function bodyOf({ head, sheet }: Pick<Table, "head" | "sheet">): AsyncGenerator<Block, void> {
  return prepend([head], sheet.rest);
}

/** Whether the records reach as far as a header and one row. */
export function hasFirstRow(records: readonly string[], clues: Clues): boolean {
  const { header, body } = findLayout(records, clues);
  return header !== undefined && !records.slice(body).every(isBlank);
}
