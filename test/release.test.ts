// The built root package, as users get it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { libraries, root } from "../scripts/sources.js";

it("exports exactly the public functions of the three libraries", async () => {
  const reports = libraries.map((name) =>
    readFileSync(join(root, `packages/${name}/${name}.public.api.md`), "utf8"),
  );
  const promised = [
    ...reports.join("").matchAll(/^export (?:function|const|class(?= ZerosetError)) (\w+)/gm),
  ].map(([, name]) => name);
  const exported = Object.keys(await import(pathToFileURL(join(root, "dist/index.js")).href));
  expect(exported.sort()).toEqual([...new Set(promised)].sort());
});

function bundleOf(names) {
  const stdin = { contents: `export { ${names} } from "./dist/index.js";`, resolveDir: root };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", platform: "browser", write: false })
    .outputFiles[0].contents;
}

// These ceilings only keep the bundles from growing unnoticed.
it.each([
  ["solve", 136_000],
  ["evaluate", 34_000],
])("bundles %s for a browser in under %d bytes gzipped", (name, limit) => {
  expect(gzipSync(bundleOf(name)).length).toBeLessThan(limit);
});

it("leaves the reading of LaTeX out of a bundle of solve", () => {
  const [without, within] = ["solve", "solve, fromLatex"].map((names) =>
    Buffer.from(bundleOf(names)).includes("\\lfloor"),
  );
  expect([without, within]).toEqual([false, true]);
});

describe.each([["--disallow-code-generation-from-strings"], ["--jitless"]])("under node %s", (flag) => {
  const solved = (flags, ...args) => {
    const command = [...flags, "bin/zeroset.js", "solve", ...args, "--json"];
    return JSON.parse(execFileSync(process.execPath, command, { cwd: root, stdio: "pipe" })).x;
  };

  it("solves the example to the same bits", () => {
    const x = solved([flag], "examples/three-equations.eqs");
    expect(x).toEqual(solved([], "examples/three-equations.eqs"));
    expect(x[2]).toBeCloseTo(-Math.PI / 6, 14);
  });

  it("solves a dense system large enough for the SIMD kernels", () => {
    const system = "var x[1..100]; for i in 1..100: x[i]^3 + sum(j in 1..100: (x[j] - 2)/(i + j)) = 8";
    for (const value of solved([flag], system)) expect(value).toBeCloseTo(2, 12);
  });
});
