import { ZerosetError } from "@zeroset/expr";
import { requestFor, type Request } from "./arguments.js";
import type { Reply, Tasks, Thread } from "./protocol.js";

/** The tasks of a worker, each of which now returns a promise. */
export type Remote<Offered extends Tasks> = {
  readonly [Name in keyof Offered]: (
    ...args: Parameters<Offered[Name]>
  ) => Promise<Awaited<ReturnType<Offered[Name]>>>;
} & {
  /** Ends the worker, and rejects the calls that are running or waiting. A later call starts it again. */
  close(): void;
};

/** What differs between browsers and Node. */
export interface Platform {
  listen(thread: Thread, onReply: (reply: Reply) => void, onError: (error: unknown) => void): void;
  /** Whether the thread should keep the process from ending. */
  keepAlive?(thread: Thread, isBusy: boolean): void;
}

interface Job extends Request {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  /** Stops listening to the signal. */
  release(): void;
}

/** Runs calls in a thread, in order. The solvers are synchronous, so the one way to stop a call is to end its thread. */
class Client {
  private thread: Thread | undefined;
  private running: Job | undefined;
  private readonly waiting = new Set<Job>();

  constructor(
    private readonly spawn: () => Thread,
    private readonly platform: Platform,
  ) {}

  call(task: string, args: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = requestFor(task, args);
      const { signal } = request;
      signal?.throwIfAborted();
      const abort = (): void => {
        this.cancel(job, signal?.reason);
      };
      const job: Job = {
        ...request,
        resolve,
        reject,
        release: () => signal?.removeEventListener("abort", abort),
      };
      signal?.addEventListener("abort", abort);
      this.waiting.add(job);
      this.advance();
    });
  }

  close(): void {
    const reason = new DOMException("The worker was closed.", "AbortError");
    for (const job of [...this.waiting, this.running]) if (job) this.cancel(job, reason);
    this.terminate();
  }

  private cancel(job: Job, reason: unknown): void {
    if (job === this.running) this.terminate();
    job.reject(reason);
    this.finish(job);
  }

  private terminate(): void {
    this.thread?.terminate();
    this.thread = undefined;
  }

  private finish(job: Job): void {
    job.release();
    this.waiting.delete(job);
    if (job === this.running) this.running = undefined;
    this.advance();
  }

  private advance(): void {
    if (this.running) return;
    const [job] = this.waiting as Set<Job | undefined>;
    this.running = job;
    if (job) {
      this.waiting.delete(job);
      try {
        (this.thread ??= this.start()).postMessage(job.call);
      } catch (error) {
        this.cancel(job, error);
      }
    }
    if (this.thread) this.platform.keepAlive?.(this.thread, this.running !== undefined);
  }

  private start(): Thread {
    const thread = this.spawn();
    // A thread that has been ended may still have replies on their way.
    const onReply = (reply: Reply): void => {
      if (thread === this.thread && this.running) this.receive(this.running, reply);
    };
    const onError = (error: unknown): void => {
      if (thread !== this.thread) return;
      if (this.running) this.cancel(this.running, error);
      else this.terminate();
    };
    this.platform.listen(thread, onReply, onError);
    return thread;
  }

  private receive(job: Job, reply: Reply): void {
    if (reply.kind === "progress") {
      try {
        job.callbacks[reply.callback](reply.value);
      } catch (error) {
        this.cancel(job, error);
      }
      return;
    }
    if (reply.kind === "result") job.resolve(reply.value);
    else if (reply.kind === "failure") job.reject(reply.error);
    else {
      const { code, message, line, column = 1 } = reply.refusal;
      job.reject(new ZerosetError(code, message, line === undefined ? undefined : { line, column }));
    }
    this.finish(job);
  }
}

export function remote<Offered extends Tasks>(spawn: () => Thread, platform: Platform): Remote<Offered> {
  const client = new Client(spawn, platform);
  return new Proxy({} as Remote<Offered>, {
    get(_, name) {
      // With a `then`, it would pass for a promise.
      if (typeof name !== "string" || name === "then") return undefined;
      return name === "close" ? client.close.bind(client) : (...args: unknown[]) => client.call(name, args);
    },
  });
}
