// `solve --batch`: one solve for each row of a table, written in order as the rows arrive.
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { SolveOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { readCount } from "../arguments/values.js";
import { EXIT, warn, type Io } from "../io.js";
import { csvLine } from "../output/csv.js";
import { wordsOf } from "../table/headings.js";
import type { Block } from "../table/records.js";
import { Threads } from "./threads.js";
import { OrderedWriter } from "./ordered-writer.js";
import { listsIn, namesWith, namesOffered, unusedColumns } from "./columns.js";
import { headingsOf, planBatch } from "./plan.js";
import { withRows } from "./rows.js";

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
  const mostThreads = Math.min(
    readCount("--threads", flags.threads, 1) ?? cores,
    MOST_THREADS_A_CORE * cores,
  );
  const names = (headings: readonly string[]): string[] =>
    namesOffered(namesWith(system, options, headings), headings);
  return withRows(
    path,
    request,
    { words: wordsOf(system), lists: listsIn(options), names },
    async (table) => {
      const plan = planBatch(system, options, table, flags);
      const threads = new Threads(plan, mostThreads, io);
      for (const doubt of unusedColumns(table, names(table.format.header)))
        warn(io, `${table.label}: ${doubt}`);
      for (const name of plan.idle)
        warn(
          io,
          `${table.label}: The equations set ${name}, so its column is only a start. To vary it, write "param ${name}".`,
        );
      if (!plan.isJson) await io.write(`${csvLine(headingsOf(plan))}\n`);
      return solveAll(table.blocks, threads, new OrderedWriter(table.label, io), io);
    },
  );
}

async function solveAll(
  blocks: AsyncGenerator<Block, void>,
  threads: Threads,
  writer: OrderedWriter,
  io: Io,
): Promise<number> {
  const stopListening = io.onInterrupt(() => {
    writer.stop();
  });
  try {
    for (let block; (block = await writer.unlessStopped(blocks.next()))?.value;) {
      for (const chunk of chunksOf(block.value, threads)) {
        if (writer.isStopped) break;
        writer.enqueue(threads.solve(chunk));
        await writer.catchUp(threads.window);
        await threads.startWorkers();
        // Lets in Ctrl-C and the workers' answers.
        await nextTurn();
      }
    }
  } finally {
    await writer.close();
    stopListening();
    await threads.close();
  }
  writer.summarize();
  if (writer.isStopped) return EXIT.interrupted;
  return writer.failed > 0 ? EXIT.noAnswer : EXIT.answered;
}

function* chunksOf({ firstRow, records }: Block, threads: Threads): Generator<Block> {
  for (let from = 0; from < records.length;) {
    const to = from + threads.chunkRows;
    yield { firstRow: firstRow + from, records: records.slice(from, to) };
    from = to;
  }
}
