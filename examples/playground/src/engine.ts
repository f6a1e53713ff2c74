import { connect } from "zeroset/worker";
import type { Reply } from "./replies.js";
import type { Session } from "./session.js";
import type { tasks } from "./worker/worker.js";

/** A job that has been overtaken gets this long to end, since a new worker must load and warm up again. */
const GRACE_MS = 500;

/** Runs the latest session in the worker. Those that are overtaken while they wait are skipped. */
export class Engine {
  private readonly worker = connect<typeof tasks>(
    () => new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" }),
  );
  private running: AbortController | undefined;
  private next: Session | undefined;
  private timer: number | undefined;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  run(session: Session): void {
    this.next = session;
    if (this.running) this.timer ??= window.setTimeout(() => this.running?.abort(), GRACE_MS);
    else void this.drain();
  }

  cancel(): void {
    this.next = undefined;
    this.running?.abort();
  }

  private async drain(): Promise<void> {
    for (let session = this.next; session; session = this.next) {
      this.next = undefined;
      const { signal } = (this.running = new AbortController());
      try {
        await this.worker.answer(session, { signal, onReply: this.onReply });
      } catch {
        if (!signal.aborted)
          this.onReply({
            kind: "fault",
            fault: { message: "The solver could not be run. Reload the page." },
          });
      }
      window.clearTimeout(this.timer);
      [this.running, this.timer] = [undefined, undefined];
      if (!signal.aborted && !this.isOvertaken()) this.onReply({ kind: "done" });
    }
  }

  private isOvertaken(): boolean {
    return this.next !== undefined;
  }
}
