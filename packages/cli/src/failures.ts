import { ZerosetError } from "@zeroset/expr";
import { messageOf } from "./terms.js";

const CAUSES = new Map([
  ["ENOENT", "no such file or folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "part of the path is not a folder"],
  ["ENAMETOOLONG", "the name is too long"],
  ["EROFS", "the file system is read-only"],
  ["ENOSPC", "no space left on the device"],
]);

/** The code of an error from the operating system, such as "ENOENT". */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

/** An error from the operating system as one clear line. `action` is such as `read "run.csv"`. */
export function cannot(action: string, error: unknown): unknown {
  const code = systemCode(error);
  return code === undefined ? error : badArgument(`Cannot ${action}: ${CAUSES.get(code) ?? code}.`);
}

export function badArgument(message: string): ZerosetError {
  return new ZerosetError("argument", message);
}

/** Runs the work, and names `origin` in any complaint about its input. */
export function within<Value>(origin: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw reworded(error, (message) => `${origin}: ${message}`);
  }
}

/** A complaint about input, with more said. Any other error stays as it is. */
export function reworded(error: unknown, say: (message: string) => string): unknown {
  return error instanceof ZerosetError ? new ZerosetError(error.code, say(messageOf(error))) : error;
}
