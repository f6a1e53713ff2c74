import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { reportAbsent } from "./report.js";

/** The path of a file of reference problems. If it is absent, this says so in the row of that work. */
export function corpusFile(name: string, work: string): string | undefined {
  const folder = process.env.ZEROSET_CORPUS;
  if (folder !== undefined && existsSync(join(folder, name))) return join(folder, name);
  reportAbsent(work, `needs ${name} in the folder that --corpus or ZEROSET_CORPUS names`);
  return undefined;
}

export function readPacked(path: string): unknown {
  return JSON.parse(gunzipSync(readFileSync(path)).toString());
}
