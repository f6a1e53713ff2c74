// The built command, in a copy that can be damaged.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { file } from "../testing/run.js";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

function install() {
  const root = dirname(file("package.json", '{ "type": "module" }'));
  const folder = join(root, "dist/cli");
  cpSync(join(ROOT, "dist/cli"), folder, { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  return {
    folder,
    cache: join(folder, readdirSync(folder).find((name) => name.endsWith(".bin")) ?? "none.bin"),
    zeroset: (argv: string[], nodeFlags: string[] = []) =>
      spawnSync(process.execPath, [...nodeFlags, join(folder, "bin.cjs"), ...argv], {
        encoding: "utf8",
        maxBuffer: 2 ** 26,
      }),
  };
}

test.each<[string, (cache: string) => void]>([
  ["damaged", (cache) => writeFileSync(cache, readFileSync(cache).fill(0xff, 2000, 200_000))],
  ["cut short", (cache) => writeFileSync(cache, readFileSync(cache).subarray(0, 3))],
  ["unreadable", (cache) => (rmSync(cache), mkdirSync(cache))],
])("a bytecode cache that is %s is dropped", (_, spoil) => {
  const { cache, zeroset } = install();
  spoil(cache);
  expect(zeroset(["solve", "2x = 6", "--csv"])).toMatchObject({ status: 0, stdout: "x\n3\n", stderr: "" });
});

test("an edit of the script that keeps its length takes effect", () => {
  const { folder, zeroset } = install();
  const script = join(folder, "main.cjs");
  writeFileSync(script, readFileSync(script, "utf8").replaceAll("Converged in", "CONVERGED IN"));
  expect(zeroset(["solve", "2x = 6"]).stdout).toMatch(/^CONVERGED IN/);
});

const permission = ["--permission", "--experimental-permission"].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

test.each<[string, string[], (worker: string) => void]>([
  ["are refused", [`${permission}`, "--allow-fs-read=*", "--no-warnings"], () => undefined],
  ["cannot load", [], (worker) => rmSync(worker)],
  [
    "die",
    [],
    (worker) =>
      writeFileSync(worker, "export default () => new Promise(() => setTimeout(missing => missing()));"),
  ],
])("a batch whose workers %s carries on in one thread", (_, nodeFlags, spoil) => {
  const { folder, zeroset } = install();
  const rows = file("rows.csv", `a\n${Array.from({ length: 100_000 }, (_, k) => k + 1).join("\n")}\n`);
  const batch = ["solve", "x^2 = a", "--batch", rows, "--threads"];
  spoil(join(folder, "worker.js"));
  const { status, stdout, stderr } = zeroset([...batch, "2"], nodeFlags);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .* one thread.*\n$/)]);
  expect(stdout === zeroset([...batch, "1"]).stdout).toBe(true);
});
