import type { Status } from "zeroset";
import { make, part } from "../dom.js";
import { SHOWN, type Run, type Solution, type Step } from "../replies.js";
import { METHOD_NAMES, isMethod } from "../session.js";
import { cellText, numberText } from "../numbers.js";

/** A long table shows its first and its last rows. */
const [FIRST_ROWS, LAST_ROWS] = [30, 5];

const HEADLINES: Record<Status, string> = {
  converged: "Root",
  stalled: "No root found: stalled",
  diverged: "No root found: diverged",
  singular: "No root found: singular",
  "domain-error": "No root found: an equation has no value there",
  "max-iterations": "No root found: out of iterations",
  aborted: "Stopped",
};

/** Replaces the verdict by a word on what is going on. */
export function showStatus(text: string): void {
  part("verdict", HTMLDivElement).replaceChildren(make("p", { className: "status" }, text));
}

/** The verdict and the table of iterations of each run. */
export function showAnswer(solution: Solution): void {
  const { runs, warnings, roots } = solution;
  part("verdict", HTMLDivElement).replaceChildren(
    ...runs.map((run) => verdictOf(run, solution)),
    ...(roots.length > 1 ? [rootsInView(solution)] : []),
    ...warnings.map((warning) => make("p", { className: "warning" }, warning)),
  );
  part("iterations", HTMLDivElement).replaceChildren(...runs.map((run) => tableOf(run, solution)));
}

function rootsInView({ axes, roots }: Solution): HTMLElement {
  const tuple = (parts: readonly string[]): string => (parts.length > 1 ? `(${parts.join(", ")})` : parts[0]);
  const listed = roots.slice(0, SHOWN).map((root) => tuple(root.map((value) => numberText(value, 6))));
  const text = `${roots.length} roots in view: ${tuple(axes)} = ${listed.join(", ")}${roots.length > SHOWN ? ", …" : ""}`;
  return make("p", { id: "roots", className: "note" }, text);
}

function nameOf(method: string): string {
  return isMethod(method) ? METHOD_NAMES[method] : method;
}

function verdictOf(run: Run, { variables, unknownCount, runs, isCurve }: Solution): HTMLElement {
  const isRoot = run.status === "converged";
  const ending = isRoot && isCurve ? "A point of the curve" : HEADLINES[run.status];
  const headline = runs.length > 1 ? `${nameOf(run.method)}: ${ending.toLowerCase()}` : ending;
  const values = variables.map((name, j) => make("output", {}, `${name} = ${numberText(run.x[j], 12)}`));
  const rest = unknownCount - variables.length;
  const more = rest > 0 ? [make("span", { className: "note" }, `and ${rest} more`)] : [];
  const details = isRoot ? [...values, ...more] : [make("span", {}, run.message)];
  const className = `verdict ${isRoot ? "good" : "bad"}${runs.length > 1 ? " brief" : ""}`;
  return make("p", { className }, make("strong", {}, headline), ...details);
}

function tableOf({ method, history }: Run, { variables, runs }: Solution): HTMLElement {
  const hasSeveralMethods = new Set(history.slice(1).map((step) => step.method)).size > 1;
  const headings = ["k", "max |f|", ...variables, ...(hasSeveralMethods ? ["method"] : [])];
  const rowOf = (step: Step): HTMLElement => {
    const residual = step.residualNorm === 0 ? "0" : step.residualNorm.toExponential(2).replace("-", "−");
    const cells = [String(step.iteration), residual, ...step.x.map(cellText), nameOf(step.method)];
    return make("tr", {}, ...cells.slice(0, headings.length).map((text) => make("td", {}, text)));
  };
  const skipped = history.length - FIRST_ROWS - LAST_ROWS;
  const gap = make("tr", {}, make("td", { colSpan: headings.length, className: "gap" }, `${skipped} more`));
  const rows =
    skipped > 1
      ? [...history.slice(0, FIRST_ROWS).map(rowOf), gap, ...history.slice(-LAST_ROWS).map(rowOf)]
      : history.map(rowOf);
  const table = make(
    "table",
    {},
    ...(runs.length > 1 ? [make("caption", {}, nameOf(method))] : []),
    make("thead", {}, make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text)))),
    make("tbody", {}, ...rows),
  );
  return make("div", { className: "scroller", tabIndex: 0 }, table);
}
