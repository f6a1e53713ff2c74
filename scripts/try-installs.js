// Installs Zeroset outside the checkout in every supported way, and solves the example with each.
// The git install takes the last commit; the others take the present build.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { libraries, root, userEnvironment } from "./sources.js";

const scratch = mkdtempSync(join(tmpdir(), "zeroset-install-"));
const example = join(root, "examples/three-equations.eqs");

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env: userEnvironment,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
const tool = (name) => join(root, "node_modules/.bin", name);

/** Each checked tarball, by the name of its package: "zeroset" for the root. */
function packAll() {
  const tarballs = run(root, process.execPath, "scripts/pack-all.js", scratch).trim().split("\n");
  return Object.fromEntries(
    tarballs.map((tarball) => {
      const [, name] = /(\w+)-[\d.]+\.tgz$/.exec(tarball);
      console.log(run(root, tool("publint"), "run", tarball, "--strict").trim().split("\n").at(-1));
      if (name !== "cli") run(root, tool("attw"), tarball, "--profile", "esm-only");
      return [name, tarball];
    }),
  );
}

const solving = `solve(${JSON.stringify(readFileSync(example, "utf8"))})`;
/** For each package, what it imports, and a line of TypeScript that gives −π/6, the third unknown of the example's root. */
const uses = {
  expr: ["evaluate", 'evaluate("-pi/k", { k: 6 })'],
  autodiff: ["derivative, evaluate as value, format", 'value(format(derivative("-pi*x/6", "x")))'],
  solvers: ["solve", `${solving}.values.x3`],
  worker: ["createWorker", `(await createWorker().${solving}).values.x3`],
};
const INSTALLERS = {
  npm: ["npm", "install", "--silent", "--prefer-offline"],
  pnpm: ["npx", "-y", "pnpm@10", "add", "--silent", "--prefer-offline"],
};

function tryInstall(title, installer, specs, { imports, hasCommand = false, isRoot = false }) {
  const project = join(scratch, `${title} ${installer}`.replace(/\W+/g, "-"));
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, ...INSTALLERS[installer], ...specs);
  const lines = imports.map((name) => {
    const [names, call] = uses[name];
    const from = isRoot ? `zeroset/${name}` : `@zeroset/${name}`;
    return `import { ${names} } from "${from}";\nconst ${name}: number = ${call};\nconsole.log(${name});\n`;
  });
  if (isRoot) copyFileSync(join(root, "test/types/use.ts"), join(project, "typed.ts"));
  writeFileSync(join(project, "use.ts"), (isRoot ? 'import "./typed.js";\n' : "") + lines.join(""));
  run(project, tool("tsc"), "use.ts", "--strict", "--module", "nodenext", "--target", "es2022");
  const answers = run(project, process.execPath, "use.js").trim().split("\n").map(Number);
  if (hasCommand) {
    const zeroset = join(project, "node_modules/.bin/zeroset");
    answers.push(
      JSON.parse(run(project, zeroset, "solve", example, "--json", "--plot", "plot.svg")).values.x3,
    );
  }
  for (const answer of answers) assert.ok(Math.abs(answer + Math.PI / 6) < 1e-12, `${title} gave ${answer}`);
  console.log(`${title}, by ${installer}: ${answers.length} right answers`);
}

try {
  const { zeroset, ...parts } = packAll();
  const everything = { imports: Object.keys(uses), hasCommand: true };
  tryInstall("a git URL", "npm", [`git+${pathToFileURL(root).href}`], { ...everything, isRoot: true });
  for (const installer of Object.keys(INSTALLERS)) {
    tryInstall("the root tarball", installer, [zeroset], { ...everything, isRoot: true });
    tryInstall("the tarballs of all the parts", installer, Object.values(parts), everything);
  }
  libraries.forEach((name, k) => {
    const specs = libraries.slice(0, k + 1).map((each) => parts[each]);
    tryInstall(`the tarballs up to @zeroset/${name}`, k % 2 === 0 ? "pnpm" : "npm", specs, {
      imports: [name],
    });
  });
} finally {
  rmSync(scratch, { recursive: true });
}
