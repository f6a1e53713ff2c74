import { csvText, type CsvCell } from "../output/csv.js";
import { NUMBER_BYTES, writeNumber } from "./decimal.js";

const [COMMA, NEWLINE] = Buffer.from(",\n");
const LAST_ASCII = 127;
/** The most bytes of UTF-8 for one unit of a string. */
const BYTES_A_UNIT = 3;

/** Many rows of CSV, gathered as bytes. Numbers keep every digit, and text stays text. */
export class CsvBuilder {
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);
  /** Each cell is followed by a comma, until its row ends. */
  private length = 0;

  addNumber(cell: number): void {
    this.reserve(NUMBER_BYTES);
    this.endCell(writeNumber(cell, this.view, this.length));
  }

  add(cell: CsvCell): void {
    if (typeof cell === "string") this.addPlain(csvText(cell));
    else this.addNumber(cell);
  }

  /** Text that is known to need no quotes. */
  addPlain(text: string): void {
    this.reserve(BYTES_A_UNIT * text.length);
    const { bytes, length } = this;
    let k = 0;
    for (; k < text.length && text.charCodeAt(k) <= LAST_ASCII; k++) bytes[length + k] = text.charCodeAt(k);
    this.endCell(length + (k === text.length ? k : bytes.write(text, length)));
  }

  /** A row has at least one cell. */
  endRow(): void {
    this.bytes[this.length - 1] = NEWLINE;
  }

  /** Returns the rows so far, and begins again. */
  take(): string {
    const text = this.bytes.toString("utf8", 0, this.length);
    this.length = 0;
    return text;
  }

  private endCell(end: number): void {
    this.bytes[end] = COMMA;
    this.length = end + 1;
  }

  private reserve(cell: number): void {
    const needed = this.length + cell + 1;
    if (needed <= this.bytes.length) return;
    const longer = Buffer.alloc(2 * needed);
    longer.set(this.bytes);
    this.bytes = longer;
    this.view = new DataView(longer.buffer);
  }
}
