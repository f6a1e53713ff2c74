import type { Reply } from "./replies.js";
import type { Session } from "./session.js";

/** A job that has been overtaken gets this long to end, since a new worker must load and warm up again. */
const GRACE_MS = 500;

/** Runs sessions in a worker, one at a time, and passes on the replies to the latest alone. */
export class Engine {
  private worker: Worker | undefined;
  private isBusy = false;
  private next: Session | undefined;
  private timer: number | undefined;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  run(session: Session): void {
    if (!this.isBusy) {
      this.isBusy = true;
      (this.worker ??= this.spawn()).postMessage(session);
      return;
    }
    this.next = session;
    this.timer ??= window.setTimeout(() => {
      this.terminate();
      this.advance();
    }, GRACE_MS);
  }

  /** Solving is synchronous, so the one way to stop it is to end the worker. */
  cancel(): void {
    this.next = undefined;
    this.terminate();
    this.advance();
  }

  private terminate(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
  }

  /** Goes on to the session that is waiting, if one is. */
  private advance(): void {
    const { next } = this;
    window.clearTimeout(this.timer);
    [this.isBusy, this.next, this.timer] = [false, undefined, undefined];
    if (next) this.run(next);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const isLatest = this.next === undefined;
      if (data.kind === "done") this.advance();
      if (isLatest) this.onReply(data);
    };
    worker.onerror = () => {
      this.cancel();
      this.onReply({ kind: "fault", fault: { message: "The solver could not be run. Reload the page." } });
      this.onReply({ kind: "done" });
    };
    return worker;
  }
}
