import { ZerosetError } from "@zeroset/expr";
import type { Call, Reply, Tasks } from "./protocol.js";

/** Runs one call in the worker, and posts its progress and its ending. */
export async function answer(
  tasks: Tasks,
  { task, args, callbacks }: Call,
  post: (reply: Reply) => void,
): Promise<void> {
  try {
    if (!Object.hasOwn(tasks, task)) {
      throw new ZerosetError(
        "argument",
        `The worker has no "${task}". It has ${Object.keys(tasks).join(", ")}.`,
      );
    }
    callbacks.forEach(([argument, key], callback) => {
      (args[argument] as Record<string, unknown>)[key] = (value: unknown): void => {
        post({ kind: "progress", callback, value });
      };
    });
    post({ kind: "result", value: await tasks[task](...(args as never[])) });
  } catch (error) {
    if (error instanceof ZerosetError) {
      const { code, message, line, column } = error;
      post({ kind: "refusal", refusal: { code, message, line, column } });
    } else post({ kind: "failure", error });
  }
}
