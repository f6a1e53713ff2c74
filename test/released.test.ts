// Programs, flags, JSON and files written against release 770e721 still give its results.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as zeroset from "zeroset";
import { asData, runCommand } from "./released/observe.js";
import { commands, programs } from "./released/programs.js";

const released = JSON.parse(readFileSync(new URL("released/results.json", import.meta.url), "utf8"));

/** Words, counts of work and the way to the answer may change. These keep only their shape. */
const FREE = new Set(
  "message reason iterations evaluations residualNorm attempts history boxes points box".split(" "),
);

/** A later release may add keys, and may differ in the last digits. */
function expectKept(now, then, path, isFree = false) {
  expect(typeof now, path).toBe(typeof then);
  if (Array.isArray(then)) {
    expect(Array.isArray(now), path).toBe(true);
    if (!isFree) expect(now, path).toHaveLength(then.length);
    (isFree ? then.slice(0, 1) : then).forEach((item, k) =>
      expectKept(now[k], item, `${path}[${k}]`, isFree),
    );
  } else if (typeof then === "object" && then !== null) {
    for (const key of Object.keys(then))
      expectKept(now[key], then[key], `${path}.${key}`, isFree || FREE.has(key));
  } else if (isFree) {
    return;
  } else if (typeof then === "number") {
    expect(Math.abs(now - then), path).toBeLessThanOrEqual(1e-8 * Math.abs(then) + 1e-14);
  } else {
    expect(now, path).toBe(then);
  }
}

it("keeps every export", () => {
  expect(Object.keys(zeroset)).toEqual(expect.arrayContaining(released.exports));
});

it.each(Object.keys(programs))("%s", (name) => {
  expectKept(asData(programs[name](zeroset)), released[name], "result");
});

it.each(commands.map((args) => [args.join(" "), args]))("zeroset %s", (name, args) => {
  expectKept(runCommand(args), released[name], "output");
});
