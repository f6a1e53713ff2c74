// What a released program saw, as plain data.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/sources.js";

/** The most items of a list that are held, which keeps results.json short. */
const LONGEST = 12;

/** Typed arrays keep their kind, and numbers that JSON cannot hold become text. */
export function asData(value) {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: asData([...value]) };
  if (Array.isArray(value)) return value.slice(0, LONGEST).map(asData);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asData(item)]));
}

export function runCommand(args, checkout = root) {
  const command = [join(checkout, "bin/zeroset.js"), ...args];
  const { status, stdout } = spawnSync(process.execPath, command, { cwd: root, encoding: "utf8" });
  const isBatch = args.includes("--batch");
  if (args.includes("--json")) {
    const texts = isBatch ? stdout.trim().split("\n") : [stdout];
    return { exit: status, json: texts.map((text) => asData(JSON.parse(text))) };
  }
  return isBatch || args.includes("--csv")
    ? { exit: status, header: stdout.split("\n")[0] }
    : { exit: status };
}
