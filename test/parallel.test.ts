// The recipes of docs/clusters.md that need no other machine are run as they stand.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { root } from "../scripts/sources.js";

const page = readFileSync(join(root, "docs/clusters.md"), "utf8");
const recipes = [...page.matchAll(/^```bash\n([^]*?)^```/gm)]
  .map(([, code]) => code)
  .filter((code) => !code.includes("ssh"));
const recipeWith = (word: string) => recipes.find((code) => code.includes(word)) ?? "exit 99";

const ROWS = 900;
const folder = mkdtempSync(join(tmpdir(), "zeroset-parallel-"));
const read = (name: string) => readFileSync(join(folder, name), "utf8");

/** With a home of its own, GNU parallel reads none of the user's settings, which may name other hosts. */
function bash(script: string, env: Record<string, string> = {}) {
  const PATH = `${folder}${delimiter}${process.env.PATH}`;
  return spawnSync("bash", ["-c", script], {
    cwd: folder,
    encoding: "utf8",
    env: { PATH, HOME: folder, ...env },
  });
}

beforeAll(() => {
  const command = `#!/bin/sh\necho >> runs.log\nexec "${process.execPath}" "${join(root, "bin/zeroset.js")}" "$@"\n`;
  writeFileSync(join(folder, "zeroset"), command, { mode: 0o755 });
  writeFileSync(join(folder, "model.eqs"), "param M, ecc\nlet r = 1 - ecc*cos(E)\nE - ecc*sin(E) = M\n");
  const rows = Array.from({ length: ROWS }, (_, k) => `"body, ${k}",${k / 143},${((37 * k) % 100) / 100}\n`);
  writeFileSync(join(folder, "rows.csv"), `name,M,ecc\n${rows.join("")}`);
  expect(bash("zeroset solve model.eqs --batch rows.csv > single.csv")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(read("single.csv").match(/,converged,/g)).toHaveLength(ROWS);
});
afterAll(() => rmSync(folder, { recursive: true }));

const hasParallel = bash("parallel --version").stdout.startsWith("GNU parallel");

it.runIf(hasParallel || process.env.CI)("GNU parallel gives the bytes of a single run", () => {
  const { status, stderr } = bash(`rm runs.log\n${recipeWith("parallel")}`, { PARALLEL: "--plain --jobs 3" });
  expect(status, stderr).toBe(0);
  expect(read("runs.log").length).toBeGreaterThanOrEqual(3);
  expect(read("roots.csv")).toBe(read("single.csv"));
});

it("the tasks of a Slurm array give the bytes of a single run", () => {
  for (const task of ["2", "0", "1"]) {
    const env = { ROWS: "400", SLURM_ARRAY_TASK_ID: task, SLURM_CPUS_PER_TASK: "1" };
    expect(bash(recipeWith("#SBATCH"), env)).toMatchObject({ status: 0, stderr: "" });
  }
  bash(recipeWith("part-*"));
  expect(read("roots.csv")).toBe(read("single.csv"));
});
