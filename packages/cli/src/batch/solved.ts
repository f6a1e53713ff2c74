import { ZerosetError } from "@zeroset/expr";
import type { Row } from "../table/records.js";
import { messageOf } from "../terms.js";

/** The output for a block of rows. */
export interface Solved {
  /** A line for each row. */
  readonly text: string;
  readonly rows: number;
  readonly failed: number;
  /** Why the first few rows failed. */
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
  readonly milliseconds: number;
}

/** What solving some rows has to tell, besides their lines. */
export interface Notes {
  readonly failures: string[];
  readonly warnings: Set<string>;
}

/** The most failures and warnings that are told one by one. */
export const MOST_TOLD = 10;

/** What is wrong with the input of a row. Any other error is thrown on. */
export function complaintOf(error: unknown): string {
  if (error instanceof ZerosetError) return messageOf(error).split("\n")[0];
  throw error;
}

/** Why the solver refused the numbers of a row. */
export function refusalOf(row: Row, error: unknown): string {
  return `Row ${row.number}: ${complaintOf(error)}`;
}
