// What only the built command, as a process, can show.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { TEXTBOOK, file } from "./testing/run.js";

const BIN = fileURLToPath(new URL("../../../bin/zeroset.js", import.meta.url));
const ROWS = 40_000;

const zeroset = (argv: string[], input = "") =>
  spawnSync(process.execPath, argv, { input, encoding: "utf8", maxBuffer: 2 ** 26 });

function batch(): string[] {
  const squares = Array.from({ length: ROWS }, (_, k) => (k + 1) ** 2);
  return [
    BIN,
    "solve",
    "x^2 = a",
    "--batch",
    file("rows.csv", `a\n${squares.join("\n")}\n`),
    "--threads",
    "2",
  ];
}

/** Whether the output is whole rows, in order, each with its own root. */
function isInOrder(output: string): boolean {
  const rows = output.split("\n").slice(1, -1);
  return (
    output.endsWith(",\n") && rows.every((row, k) => Math.abs(Number(row.split(",")[1]) - (k + 1)) < 1e-9)
  );
}

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  expect(zeroset([BIN, "--version"]).stdout).toBe(`${version}\n`);
});

test("solves from standard input where code generation is forbidden", () => {
  const { status, stdout } = zeroset(
    ["--disallow-code-generation-from-strings", BIN, "solve", "-"],
    TEXTBOOK,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining("x3 = -0.52359877559")]);
});

test("a complaint from the plots is bad input like any other", () => {
  const argv = [
    "trace",
    "x = p",
    "--parameter",
    "p",
    "--range",
    "0,1",
    "--show",
    "q",
    "--plot",
    file("a.svg"),
  ];
  expect(zeroset([BIN, ...argv])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^zeroset: .*\n$/),
  });
});

test("a batch on two threads keeps its order", () => {
  const { status, stdout, stderr } = zeroset(batch());
  expect([status, stderr, stdout.split("\n").length, isInOrder(stdout)]).toEqual([0, "", ROWS + 2, true]);
});

test("a closed pipe ends a batch in silence", async () => {
  const child = spawn(process.execPath, batch());
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test("Ctrl-C leaves whole rows, while standard input is still open", async () => {
  const child = spawn(process.execPath, [BIN, "solve", "x = a", "--batch", "-"]);
  let output = "";
  child.stdout.on("data", (bytes) => {
    output += bytes;
    if (output.includes("\n2,2,")) child.kill("SIGINT");
  });
  child.stdin.write("a\n1\n2\n");
  expect(await once(child, "close")).toEqual([130, null]);
  expect(isInOrder(output)).toBe(true);
});
