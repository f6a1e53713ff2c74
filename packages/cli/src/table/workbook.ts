import { ZerosetError } from "@zeroset/expr";
import type { Grid } from "./grid.js";

/** The sheets of an .xlsx file, with formulas as their stored values. The reader is loaded only now. */
export async function workbookGrids(stream: AsyncIterable<Uint8Array>, label: string): Promise<Grid[]> {
  const blocks: Uint8Array[] = [];
  for await (const bytes of stream) blocks.push(bytes);
  const { default: readWorkbook } = await import("read-excel-file/node");
  try {
    const sheets = await readWorkbook(Buffer.concat(blocks));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      firstRow: 1,
      rows: data.map((cells) => cells.map((cell) => cell ?? undefined)),
    }));
  } catch {
    throw new ZerosetError(
      "data",
      `${label} is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.`,
    );
  }
}
