// Runs the reference problems in a folder: pnpm corpus DIR [--quiet] [--slow] [FILE...]
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { allRoots } from "./all-roots.js";
import { boxes } from "./boxes.js";
import { cuteSuites } from "./cute.js";
import { expectationSuites } from "./expectations/suites.js";
import { gridSuites } from "./grids.js";
import { nist } from "./nist.js";
import { reports } from "./reports.js";
import { engineering, minpack, nonlin23 } from "./roots.js";
import type { CaseResult, Suite, Tally } from "./suite.js";
import { textbook } from "./textbook.js";

const SUITES: Suite[] = [
  textbook,
  reports,
  minpack,
  nonlin23,
  engineering,
  nist,
  allRoots,
  ...expectationSuites,
  boxes,
  ...cuteSuites,
  ...gridSuites,
];

function printCase({ name, passed, falseClaim, milliseconds, detail }: CaseResult): void {
  const mark = falseClaim === true ? "FALSE" : passed ? "ok" : "MISS";
  console.log(`  ${mark.padEnd(5)} ${name.padEnd(44)} ${milliseconds.toFixed(1).padStart(8)} ms  ${detail}`);
}

/** Prints a tally, and returns whether it meets its target. */
function report({ name, required, cases }: Tally, isQuiet: boolean): boolean {
  const passed = cases.filter((each) => each.passed).length;
  const falseClaims = cases.filter((each) => each.falseClaim).length;
  const slowest = Math.max(...cases.map((each) => each.milliseconds));
  const isMet = passed >= required && falseClaims === 0;
  console.log(
    `${isMet ? "PASS" : "FAIL"} ${name}: ${passed} of ${cases.length} (${required} required), ` +
      `${falseClaims} false, slowest ${slowest.toFixed(0)} ms`,
  );
  cases.filter((each) => !isQuiet || !each.passed).forEach(printCase);
  return isMet;
}

function main(args: string[]): number {
  const [folder = "", ...files] = args.filter((arg) => !arg.startsWith("--"));
  const suites = SUITES.filter(({ file, isSlow = false }) =>
    files.length === 0 ? !isSlow || args.includes("--slow") : files.includes(file),
  );
  const missing = suites.find(({ file }) => !existsSync(join(folder, file)));
  if (suites.length === 0 || missing !== undefined) {
    const known = SUITES.map(({ file }) => file).join(", ");
    console.error(`Usage: pnpm corpus DIR [--quiet] [--slow] [FILE...], where DIR holds ${known}.`);
    return 2;
  }
  const verdicts = suites.flatMap((suite) => {
    const bytes = readFileSync(join(folder, suite.file));
    const data: unknown = JSON.parse((suite.file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString());
    return suite.run(data, folder).map((tally) => report(tally, args.includes("--quiet")));
  });
  return verdicts.every(Boolean) ? 0 : 1;
}

process.exitCode = main(process.argv.slice(2));
