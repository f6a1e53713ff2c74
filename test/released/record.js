// Writes results.json from a built checkout of the release: node test/released/record.js CHECKOUT
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { asData, runCommand } from "./observe.js";
import { commands, programs } from "./programs.js";

const checkout = resolve(process.argv[2]);
const zeroset = await import(pathToFileURL(join(checkout, "dist/index.js")).href);
const results = [
  ["exports", Object.keys(zeroset)],
  ...Object.entries(programs).map(([name, program]) => [name, asData(program(zeroset))]),
  ...commands.map((args) => [args.join(" "), runCommand(args, checkout)]),
];
const lines = results.map(([name, result]) => `${JSON.stringify(name)}: ${JSON.stringify(result)}`);
writeFileSync(new URL("results.json", import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
