// The exports of index.ts, for Node.
import { Worker, parentPort } from "node:worker_threads";
import { ZerosetError } from "@zeroset/expr";
import { remote, type Platform, type Remote } from "./client.js";
import type { Library } from "./library.js";
import type { Call, Tasks, Thread } from "./protocol.js";
import { answer } from "./server.js";

const NODE: Platform = {
  listen(thread, onReply, onError) {
    if (!(thread instanceof Worker))
      throw new ZerosetError("argument", "In Node, spawn must return a Worker from node:worker_threads.");
    thread
      .on("message", onReply)
      .on("error", onError)
      .on("exit", (code) => {
        onError(new Error(`The worker ended with code ${code}.`));
      });
  },
  keepAlive(thread, isBusy) {
    if (thread instanceof Worker) thread[isBusy ? "ref" : "unref"]();
  },
};

export function createWorker(): Remote<Library> {
  // The parent's flags, such as --input-type, are not meant for this script.
  return connect(() => new Worker(new URL("./worker-thread-node.js", import.meta.url), { execArgv: [] }));
}

export function connect<Offered extends Tasks>(spawn: () => Thread): Remote<Offered> {
  return remote(spawn, NODE);
}

export function serve(tasks: Tasks): void {
  const port = parentPort;
  if (port === null)
    throw new ZerosetError("argument", "serve belongs in a worker's script, not in the main thread.");
  port.on("message", (call: Call) => {
    void answer(tasks, call, port.postMessage.bind(port));
  });
}
