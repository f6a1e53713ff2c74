import type { Io } from "../io.js";
import type { Flags } from "./flags.js";

/** One run of a command. */
export interface Request {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly io: Io;
}
