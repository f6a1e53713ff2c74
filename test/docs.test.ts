// The examples in the README and the docs are run as they stand.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { compile } from "zeroset";
import { root } from "../scripts/sources.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md"));

const modules = join(root, ".cache/docs");
mkdirSync(modules, { recursive: true });
/** Commands run here, so that the files they write do not land in the checkout. */
const workspace = mkdtempSync(join(tmpdir(), "zeroset-docs-"));
symlinkSync(join(root, "examples"), join(workspace, "examples"));
afterAll(() => [modules, workspace].forEach((folder) => rmSync(folder, { recursive: true })));

/** Compares with a literal from the docs. A number must match to the digits that it shows. */
function expectShown(actual, shown) {
  if (typeof shown === "number" && Number.isFinite(shown)) {
    const [digits, exponent = 0] = String(shown).split("e");
    const places = digits.split(".").at(1)?.length ?? (exponent === 0 ? 9 : 0);
    expect(Math.abs(actual - shown)).toBeLessThanOrEqual(10 ** (Number(exponent) - places));
  } else if (typeof shown === "object" && shown !== null) {
    if (Array.isArray(shown)) expect(actual).toHaveLength(shown.length);
    for (const key of Object.keys(shown)) expectShown(actual[key], shown[key]);
  } else {
    expect(actual).toBe(shown);
  }
}

const runners = {
  async js(code, name) {
    const checked = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1results.push([$2, $3]);");
    const file = join(modules, `${name.replace(/\W/g, "-")}.js`);
    writeFileSync(file, `export const results = [];\nconst console = { log() {} };\n${checked}`);
    const { results } = await import(file);
    expect(results).toHaveLength(code.split("// => ").length - 1);
    for (const [actual, shown] of results) expectShown(actual, shown);
  },
  sh(code) {
    for (const line of code
      .replaceAll("\\\n", "")
      .split("\n")
      .filter((text) => text.startsWith("zeroset "))) {
      const script = `zeroset() { "${process.execPath}" "${join(root, "bin/zeroset.js")}" "$@"; }\n${line}`;
      const { status, stderr } = spawnSync("sh", ["-c", script], { cwd: workspace, encoding: "utf8" });
      expect(status, `${line}\n${stderr}`).toBe(Number(/# exit (\d)$/.exec(line)?.[1] ?? 0));
    }
  },
  eqs(code) {
    expect(compile(code).equationCount).toBeGreaterThan(0);
  },
};

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");

  for (const { 1: language, 2: code, index } of text.matchAll(/^```(js|sh|eqs)\n([^]*?)^```/gm)) {
    if (language === "sh" && !/^zeroset /m.test(code)) continue;
    const line = text.slice(0, index).split("\n").length;
    it(`line ${line}`, () => runners[language](code, `${page}-${line}`));
  }

  it("links only to files that exist", () => {
    const targets = [...text.replace(/```[^]*?```|`[^`]*`/g, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});
