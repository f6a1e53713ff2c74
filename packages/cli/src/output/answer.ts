import { writeFileSync } from "node:fs";
import { jsonPieces } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { cannot } from "../failures.js";
import { EXIT, warn, type Io } from "../io.js";
import { csvLine, type CsvCell } from "./csv.js";

const WRITE_LENGTH = 2 ** 16;

/** What a command found, in each form that it can be asked for. */
export interface Answer {
  /** False for no root, a wrong derivative and the like. */
  readonly found: boolean;
  /** The library's result, for `--json`. */
  readonly result: unknown;
  readonly warnings?: readonly string[];
  /** The lines of the readable form. */
  readonly text: () => Iterable<string>;
  /** The header and the rows, for `--csv`. */
  readonly csv?: () => Iterable<readonly CsvCell[]>;
  /** The SVG, for `--plot`. */
  readonly plot?: () => Promise<string>;
}

/** Prints an answer in the form that the flags ask for, and returns the exit code. */
export async function deliver(answer: Answer, { flags, io }: Request): Promise<number> {
  for (const warning of new Set(answer.warnings)) warn(io, warning);
  try {
    if (flags.json) await writeAll(io, jsonLine(answer.result));
    else if (flags.csv && answer.csv) await writeAll(io, lines(answer.csv(), csvLine));
    else await writeAll(io, lines(answer.text(), String));
  } finally {
    // The picture is still wanted if the reader has closed the pipe.
    if (flags.plot !== undefined && answer.plot) save(flags.plot, await answer.plot());
  }
  return answer.found ? EXIT.answered : EXIT.noAnswer;
}

function* jsonLine(result: unknown): Generator<string> {
  yield* jsonPieces(result);
  yield "\n";
}

function* lines<Item>(items: Iterable<Item>, format: (item: Item) => string): Generator<string> {
  for (const item of items) yield `${format(item)}\n`;
}

async function writeAll(io: Io, pieces: Iterable<string>): Promise<void> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_LENGTH) continue;
    await io.write(text);
    text = "";
  }
  await io.write(text);
}

function save(path: string, svg: string): void {
  try {
    writeFileSync(path, svg);
  } catch (error) {
    throw cannot(`write the plot to "${path}"`, error);
  }
}
