// `solve --batch`: one solve for each row of a table, written in order as the rows arrive.
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { SolveOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/commands.js";
import { readCount } from "../arguments/values.js";
import { EXIT, warn, type Io } from "../io.js";
import { csvLine } from "../output/csv.js";
import { wordsOf } from "../table/headings.js";
import { withNamedTable } from "../table/named-table.js";
import type { Block } from "../table/table.js";
import { Crew } from "./crew.js";
import { Ledger } from "./ledger.js";
import { headingsOf, namesOffered, planBatch, unusedColumns } from "./plan.js";

/** Past this many threads for each core, more only use up memory. */
const MOST_THREADS_A_CORE = 4;

export function solveBatch(
  system: string[],
  options: SolveOptions,
  path: string,
  request: Request,
): Promise<number> {
  const { flags, io } = request;
  const cores = availableParallelism();
  const threads = Math.min(readCount("--threads", flags.threads, 1) ?? cores, MOST_THREADS_A_CORE * cores);
  const names = (headings: readonly string[]): string[] => namesOffered(system, options, headings);
  return withNamedTable(path, request, { words: wordsOf(system), names, isLive: true }, async (table) => {
    const plan = planBatch(system, options, table, flags.json === true);
    const crew = new Crew(plan, threads);
    for (const doubt of unusedColumns(table, names(table.format.header)))
      warn(io, `${table.label}: ${doubt}`);
    if (!plan.isJson) await io.write(`${csvLine(headingsOf(plan))}\n`);
    return solveAll(table.blocks, crew, new Ledger(table.label, io), io);
  });
}

async function solveAll(
  blocks: AsyncGenerator<Block, void>,
  crew: Crew,
  ledger: Ledger,
  io: Io,
): Promise<number> {
  const stopListening = io.onInterrupt(() => {
    ledger.stop();
  });
  try {
    for (let block; (block = await ledger.unlessStopped(blocks.next()))?.value;) {
      for (const chunk of chunksOf(block.value, crew)) {
        if (ledger.isStopped) break;
        ledger.enter(crew.solve(chunk));
        await ledger.catchUp(crew.window);
        await crew.recruit();
        // Lets in Ctrl-C and the workers' answers.
        await nextTurn();
      }
    }
  } finally {
    await ledger.close();
    stopListening();
    await crew.dismiss();
  }
  ledger.summarize();
  if (ledger.isStopped) return EXIT.interrupted;
  return ledger.failed > 0 ? EXIT.noAnswer : EXIT.answered;
}

function* chunksOf({ firstRow, records }: Block, crew: Crew): Generator<Block> {
  for (let from = 0; from < records.length;) {
    const to = from + crew.chunkRows;
    yield { firstRow: firstRow + from, records: records.slice(from, to) };
    from = to;
  }
}
