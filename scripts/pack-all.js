// Writes a tarball of every package, the root's too, from the present build: pnpm pack:all DIR
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { root, userEnvironment } from "./sources.js";

const [folder] = process.argv.slice(2).filter((argument) => argument !== "--");
if (folder === undefined) {
  console.error("Usage: pnpm pack:all DIR");
  process.exit(2);
}
// pnpm runs a script in the root, wherever it was called.
const destination = resolve(process.env.INIT_CWD ?? ".", folder);
mkdirSync(destination, { recursive: true });
for (const cwd of [
  root,
  ...readdirSync(join(root, "packages")).map((name) => join(root, "packages", name)),
]) {
  const command = ["pack", "--silent", "--ignore-scripts", "--pack-destination", destination];
  const output = execFileSync("npm", command, {
    cwd,
    env: userEnvironment,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  console.log(join(destination, output.trim().split("\n").at(-1)));
}
