// For browsers. node.ts has the same exports for Node, and the package picks between them.
import { remote, type Platform, type Remote } from "./client.js";
import type { Library } from "./library.js";
import type { Call, Reply, Tasks, Thread } from "./protocol.js";
import { answer } from "./server.js";

export type { Library, Remote, Tasks, Thread };

const BROWSER: Platform = {
  listen(thread, onReply, onError) {
    const worker = thread as Worker;
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      onReply(data);
    });
    worker.addEventListener("error", ({ message }) => {
      onError(new Error(message || "The worker could not be started."));
    });
  },
};

/**
 * The long calls of the library, run in a worker. Each returns a promise. `onIteration` and `onProgress` are
 * called as it runs, and `signal` ends it at once and rejects the promise with the signal's reason.
 * @example
 * const worker = createWorker();
 * const result = await worker.solve("x^2 = 2", { signal: AbortSignal.timeout(5000) });
 */
export function createWorker(): Remote<Library> {
  return connect(() => new Worker(new URL("./worker-thread.js", import.meta.url), { type: "module" }));
}

/**
 * As `createWorker`, for a script of your own that calls `serve`. `spawn` starts it, and again after a cancellation.
 * @example
 * const worker = connect<typeof tasks>(() => new Worker(new URL("./tasks.js", import.meta.url), { type: "module" }));
 */
export function connect<Offered extends Tasks>(spawn: () => Thread): Remote<Offered> {
  return remote(spawn, BROWSER);
}

/**
 * In a worker script of your own, offers these functions to `connect`.
 * @example
 * serve({ flash: (params) => solve(model, { params, functions: { cp } }) });
 */
export function serve(tasks: Tasks): void {
  self.addEventListener("message", ({ data }: MessageEvent<Call>) => {
    void answer(tasks, data, (reply) => {
      self.postMessage(reply);
    });
  });
}
