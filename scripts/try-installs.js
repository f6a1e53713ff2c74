// Installs Zeroset outside the checkout in every supported way, and solves the example with each.
// The git install takes the last commit; the others take the present build.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { libraries, root } from "./sources.js";

const scratch = mkdtempSync(join(tmpdir(), "zeroset-install-"));
const example = join(root, "examples/three-equations.eqs");
// A package manager's settings for its own scripts must not reach the npm that stands in for a user's.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^p?npm_/.test(name)));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const tool = (name) => join(root, "node_modules/.bin", name);

function pack(folder, { typed }) {
  const name = run(folder, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch)
    .trim()
    .split("\n")
    .at(-1);
  const tarball = join(scratch, name);
  console.log(run(root, tool("publint"), "run", tarball, "--strict").trim().split("\n").at(-1));
  if (typed) run(root, tool("attw"), tarball, "--profile", "esm-only");
  return tarball;
}

/** A line of TypeScript for each package that gives −π/6, the third unknown of the example's root. */
const uses = {
  expr: ["evaluate", 'evaluate("-pi/k", { k: 6 })'],
  autodiff: ["compile", 'compile("-pi*x^2/12").jacobian([1])[0][0]'],
  solvers: ["solve", `solve(${JSON.stringify(readFileSync(example, "utf8"))}).values.x3`],
};

function tryInstall(title, specs, { imports, command }) {
  const project = join(scratch, title.replace(/\W+/g, "-"));
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", "install", "--silent", "--prefer-offline", ...specs);
  const lines = Object.entries(imports).map(([library, from]) => {
    const [name, call] = uses[library];
    return `import { ${name} } from "${from}";\nconst ${library}: number = ${call};\nconsole.log(${library});\n`;
  });
  writeFileSync(join(project, "use.ts"), lines.join(""));
  run(project, tool("tsc"), "use.ts", "--strict", "--module", "nodenext", "--target", "es2022");
  const answers = run(project, process.execPath, "use.js").trim().split("\n").map(Number);
  if (command) {
    const zeroset = join(project, "node_modules/.bin/zeroset");
    answers.push(
      JSON.parse(run(project, zeroset, "solve", example, "--json", "--plot", "plot.svg")).values.x3,
    );
  }
  for (const answer of answers) assert.ok(Math.abs(answer + Math.PI / 6) < 1e-12, `${title} gave ${answer}`);
  console.log(`${title}: ${answers.length} right answers`);
}

try {
  const fromRoot = { imports: Object.fromEntries(libraries.map((name) => [name, "zeroset"])), command: true };
  tryInstall("the root tarball", [pack(root, { typed: true })], fromRoot);
  tryInstall("a git URL", [`git+${pathToFileURL(root).href}`], fromRoot);
  const tarballs = [];
  for (const name of [...libraries, "cli"]) {
    tarballs.push(pack(join(root, "packages", name), { typed: name !== "cli" }));
    const library = name === "cli" ? "solvers" : name;
    const imports = { [library]: `@zeroset/${library}` };
    tryInstall(`the tarballs up to @zeroset/${name}`, tarballs, { imports, command: name === "cli" });
  }
} finally {
  rmSync(scratch, { recursive: true });
}
