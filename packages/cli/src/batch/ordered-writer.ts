import { warn, type Io } from "../io.js";
import { count } from "../numbers.js";
import { Progress } from "../output/progress.js";
import { MOST_TOLD, type Solved } from "./solved.js";

/** Writes the chunks of a batch in the order that they were begun, each whole, and keeps count. */
export class OrderedWriter {
  failed = 0;
  isStopped = false;
  private rows = 0;
  /** For each chunk not yet written: settles when it and all before it are. */
  private readonly pending: Promise<void>[] = [];
  /** The write that is under way, or was last. */
  private writing: Promise<unknown> = Promise.resolve();
  private fault: { error: unknown } | undefined;
  private wake: (() => void) | undefined;
  private readonly warned = new Set<string>();
  private readonly progress: Progress;

  constructor(
    private readonly label: string,
    private readonly io: Io,
  ) {
    this.progress = new Progress(io);
  }

  /** Writes the chunk when its turn comes. */
  enqueue(chunk: Promise<Solved>): void {
    const written = Promise.all([chunk, this.pending.at(-1)])
      .then(([solved]) => this.write(solved))
      .catch((error: unknown) => {
        if (!this.isStopped) this.fault = { error };
        this.stop();
      })
      .finally(() => void this.pending.shift());
    this.pending.push(written);
  }

  /** Waits until at most `most` chunks are not yet written. */
  async catchUp(most: number): Promise<void> {
    while (this.pending.length > most && !this.isStopped) await this.unlessStopped(this.pending[0]);
  }

  /** Waits for the promise, or gives undefined once the batch is stopped. One wait at a time. */
  unlessStopped<Value>(promise: Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      this.wake = () => {
        resolve(undefined);
      };
      if (this.isStopped) this.wake();
      promise.then(resolve, reject);
    });
  }

  /** Nothing more is written. */
  stop(): void {
    this.isStopped = true;
    this.wake?.();
  }

  /** Lets the last write finish, so that no row is cut. Throws if a write or a worker failed. */
  async close(): Promise<void> {
    await this.catchUp(0);
    await Promise.allSettled([this.writing]);
    this.progress.clear();
    if (this.fault) throw this.fault.error;
  }

  summarize(): void {
    const rows = count(this.rows, "row");
    if (this.isStopped) this.io.note(`zeroset: Interrupted after ${rows}.\n`);
    else if (this.rows === 0) warn(this.io, `${this.label} has a header but no rows of data.`);
    if (this.failed > 0) this.io.note(`zeroset: ${this.failed} of ${rows} failed.\n`);
  }

  private async write({ text, rows, failed, failures, warnings }: Solved): Promise<void> {
    if (this.isStopped) return;
    const news = warnings.filter((warning) => this.warned.size < MOST_TOLD && !this.warned.has(warning));
    const told = failures.slice(0, Math.max(MOST_TOLD - this.failed, 0));
    if (news.length + told.length > 0) this.progress.clear();
    for (const warning of news) this.warned.add(warning);
    for (const message of [...news, ...told.map((failure) => `${this.label}: ${failure}`)])
      warn(this.io, message);
    this.rows += rows;
    this.failed += failed;
    await (this.writing = this.io.write(text));
    this.progress.show(() => `${count(this.rows, "row")} solved, ${this.failed} failed`);
  }
}
