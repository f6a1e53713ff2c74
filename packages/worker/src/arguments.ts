import { CompiledSystem } from "@zeroset/autodiff";
import { Expression, ParsedSystem, ZerosetError } from "@zeroset/expr";
import type { Call } from "./protocol.js";

/** A call, with what stays on the caller's side. */
export interface Request {
  readonly call: Call;
  readonly callbacks: readonly ((value: unknown) => void)[];
  readonly signal: AbortSignal | undefined;
}

const CALLBACK = /^on[A-Z]/;

/** Takes the signal and the callbacks such as `onIteration` out of a call's options, and copies the rest. */
export function requestFor(task: string, given: readonly unknown[]): Request {
  const places: [number, string][] = [];
  const callbacks: ((value: unknown) => void)[] = [];
  const signals: unknown[] = [];
  const args = given.map((argument, position) => {
    if (argument instanceof CompiledSystem || argument instanceof ParsedSystem) {
      throw new ZerosetError("argument", "A worker takes a system as text, not parsed or compiled.");
    }
    if (argument instanceof Expression) return argument.toString();
    if (Array.isArray(argument))
      return argument.map((item: unknown) => (item instanceof Expression ? item.toString() : item));
    if (
      typeof argument !== "object" ||
      argument === null ||
      Object.getPrototypeOf(argument) !== Object.prototype
    )
      return argument;
    const kept = Object.entries(argument).filter(([key, value]: [string, unknown]) => {
      // A column of data may be called "signal" too.
      if (key === "signal" && typeof value === "object" && value !== null && "aborted" in value)
        signals.push(value);
      else if (CALLBACK.test(key) && typeof value === "function") {
        places.push([position, key]);
        callbacks.push(value as (value: unknown) => void);
      } else return true;
      return false;
    });
    return Object.fromEntries(kept);
  });
  const signal = signals.at(0);
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new ZerosetError("argument", 'In a worker, the option "signal" must be a real AbortSignal.');
  }
  return { call: { task, args: copied(args), callbacks: places }, callbacks, signal };
}

/** The caller may change its objects while the call waits its turn. */
function copied(args: unknown[]): unknown[] {
  try {
    return structuredClone(args);
  } catch {
    const advice = "Put them in a worker script of your own, which offers its tasks with serve.";
    throw new ZerosetError("argument", `Functions of your own cannot be sent to a worker. ${advice}`);
  }
}
