import { bindSystem } from "@zeroset/autodiff";
import { equationsToLatex, type BoundSystem } from "@zeroset/expr";
import {
  ZerosetError,
  symbolicJacobian,
  toLatex,
  type CompiledSystem,
  type Expression,
  type SystemInput,
} from "zeroset";
import { SHOWN, type Outline } from "../replies.js";

/** A Jacobian with more entries than this is not written out. */
const MAX_ENTRIES = 50_000;
/** Of a Jacobian too large to show whole, this many rows and columns are shown. */
const CORNER = 4;
const MAX_LATEX_LENGTH = 20_000;
const ROW_BREAK = " \\\\[0.4em] ";

/** The Jacobian as formulas, or undefined if it is too large. */
export function formulasOf(system: CompiledSystem): Expression[][] | undefined {
  const isSmall = system.equationCount * system.variables.length <= MAX_ENTRIES;
  return isSmall ? withinLimits(() => symbolicJacobian(system).entries) : undefined;
}

export function outlineOf(
  system: CompiledSystem,
  inputs: readonly SystemInput[],
  jacobian: Expression[][] | undefined,
): Outline {
  const { variables, equationCount } = system;
  const bound = bindSystem(system);
  const isWhole = equationCount <= SHOWN && variables.length <= SHOWN;
  return {
    starts: startsOf(bound),
    inputs: inputs.flatMap(({ name, value, derived, structural }) =>
      typeof value === "number" && !derived
        ? [{ name, value, isWhole: structural && Number.isInteger(value) }]
        : [],
    ),
    equations: unlessTooLong(() => equationsLatex(bound)),
    jacobian: jacobian && unlessTooLong(() => matrixLatex(jacobian, isWhole ? SHOWN : CORNER)),
    claims: isWhole && jacobian ? { rows: equationCount, variables } : undefined,
  };
}

/** Among many unknowns, all the elements of an indexed one share a field. */
function startsOf({ unknowns, start, tree }: BoundSystem): Outline["starts"] {
  const starts = new Map<string, number>();
  unknowns.names.forEach((element, j) => {
    if (tree.knowns.has(element)) return;
    const name = unknowns.count <= SHOWN ? element : element.split("[")[0];
    starts.set(name, starts.has(name) && starts.get(name) !== start[j] ? NaN : start[j]);
  });
  return [...starts].slice(0, SHOWN);
}

function equationsLatex(system: BoundSystem): string {
  return `\\begin{gathered} ${firstOf(equationsToLatex(system), SHOWN, "\\vdots").join(ROW_BREAK)} \\end{gathered}`;
}

function matrixLatex(entries: readonly Expression[][], size: number): string {
  const cells = entries
    .slice(0, size + 1)
    .map((row) => firstOf(row.slice(0, size + 1).map(toLatex), size, "\\cdots"));
  const rows = firstOf(
    cells.map((row) => row.join(" & ")),
    size,
    cells[0].map(() => "\\vdots").join(" & "),
  );
  return `J = \\begin{bmatrix} ${rows.join(ROW_BREAK)} \\end{bmatrix}`;
}

function firstOf(items: readonly string[], count: number, dots: string): readonly string[] {
  return items.length <= count ? items : [...items.slice(0, count), dots];
}

function unlessTooLong(write: () => string): string | undefined {
  const latex = withinLimits(write);
  return latex !== undefined && latex.length <= MAX_LATEX_LENGTH ? latex : undefined;
}

/** A system that is too large to write out can still be solved. */
function withinLimits<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "limit") return undefined;
    throw error;
  }
}
