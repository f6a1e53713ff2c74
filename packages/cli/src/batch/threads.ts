import { setEnvironmentData } from "node:worker_threads";
import type { Tinypool } from "tinypool";
import { warn, type Io } from "../io.js";
import type { Block } from "../table/records.js";
import type { Plan } from "./plan.js";
import { PLAN_KEY, RowSolver } from "./row-solver.js";
import type { Solved } from "./solved.js";

/** A chunk is sized to take this long: enough to pay for sending it, and little to wait for on Ctrl-C. */
const CHUNK_MS = 20;
/** Larger chunks outlive the young generation, and collecting them costs more than sending smaller ones. */
const MOST_ROWS = 1024;
/** Workers take about this long to start, so a batch that is done sooner never starts them. */
const SOLO_MS = 40;
/** Chunks that wait for each worker, so that it does not idle while this thread is solving. */
const CHUNKS_A_WORKER = 3;
/** Chunks for each thread that may be done before an earlier one, so that one slow chunk does not stop the rest. */
const CHUNKS_AHEAD = 12;

/** The threads that solve a batch: this one, and once there proves to be enough work, a pool of others. */
export class Threads {
  /** How many rows to hand over at a time. */
  chunkRows = 1;
  private readonly here: RowSolver;
  private pool: Tinypool | undefined;
  private sent = 0;
  private spentMs = 0;

  constructor(
    private readonly plan: Plan,
    private count: number,
    private readonly io: Io,
  ) {
    this.here = new RowSolver(plan);
  }

  /** How many chunks may be begun and not yet written. */
  get window(): number {
    return CHUNKS_AHEAD * this.count;
  }

  /** Gives the chunk to a worker if one has room, and else solves it at once. */
  async solve(chunk: Block): Promise<Solved> {
    const hasRoom = this.sent < CHUNKS_A_WORKER * (this.count - 1);
    const solved = this.pool && hasRoom ? await this.send(this.pool, chunk) : this.here.solve(chunk);
    this.spentMs += solved.milliseconds;
    const ideal = Math.floor((CHUNK_MS * chunk.records.length) / solved.milliseconds);
    this.chunkRows = Math.max(1, Math.min(ideal, 2 * this.chunkRows, MOST_ROWS));
    return solved;
  }

  /** Starts the workers, if it is time to. */
  async startWorkers(): Promise<void> {
    if (this.pool || this.count === 1 || this.spentMs < SOLO_MS) return;
    try {
      const { Tinypool } = await import("tinypool");
      setEnvironmentData(PLAN_KEY, this.plan);
      this.pool = new Tinypool({
        filename: new URL("./worker.js", import.meta.url).href,
        minThreads: this.count - 1,
        maxThreads: this.count - 1,
        concurrentTasksPerWorker: CHUNKS_A_WORKER,
      }).on("error", (error: unknown) => {
        this.goOnAlone(error);
      });
    } catch (error) {
      this.goOnAlone(error);
    }
  }

  async close(): Promise<void> {
    this.count = 1;
    await this.pool?.destroy();
  }

  private async send(pool: Tinypool, chunk: Block): Promise<Solved> {
    this.sent++;
    try {
      return (await pool.run(chunk)) as Solved;
    } catch (error) {
      this.goOnAlone(error);
      // If the fault lies in the chunk, it shows again here.
      return this.here.solve(chunk);
    } finally {
      this.sent--;
    }
  }

  /** A sandbox or a limit on processes may refuse workers, at once or later. */
  private goOnAlone(error: unknown): void {
    if (this.count === 1) return;
    this.count = 1;
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    warn(this.io, `The workers cannot run, so the batch goes on in one thread. (${cause})`);
  }
}
