import { join, resolve } from "node:path";
import { reportAbsent } from "./report.js";

export const BASELINE = "an earlier release";

/** A file of a built checkout to compare with. If none is named, this says so in the row of that work. */
export function baselineFile(name: string, work: string): string | undefined {
  const folder = process.env.ZEROSET_BASELINE;
  if (folder !== undefined) return resolve(join(folder, name));
  reportAbsent(work, "needs a built checkout of an earlier release, named by --baseline or ZEROSET_BASELINE");
  return undefined;
}
