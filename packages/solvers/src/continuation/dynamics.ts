// F(x) = 0 does not say how a system moves. This reads that from the way in which the equations are written.
import type { Model } from "../model/bind.js";
import { equationForms, type EquationForm } from "../model/equation-forms.js";
import { ownUnknowns, pairStates } from "./pairing.js";

/** The system as x′ = f(x, z), 0 = g(x, z). */
export interface Dynamics {
  /** Row `rates[k]`, times `signs[k]`, is the rate of change of unknown `states[k]`. */
  readonly rates: readonly number[];
  readonly signs: readonly number[];
  readonly states: readonly number[];
  /** The rows of g, and the unknowns z that they hold. */
  readonly constraints: readonly number[];
  readonly held: readonly number[];
  /** Whether no equation is written as a rate usually is, with a zero: `P*V = R*T` may be meant as none. */
  readonly mayBeStatic: boolean;
  /** What had to be assumed, if the text leaves it open. */
  readonly doubt?: "sides" | "order" | "boundary";
}

/** The relative move at which a row is tested for being linear. */
const PROBE = 1e-3;

/** The other equations, and the most indices that any has: those with fewer lie on a boundary. */
function withoutDefinitions(forms: readonly EquationForm[]): { others: EquationForm[]; interior: number } {
  const others = forms.filter(({ sides }) => sides !== "definition");
  return { others, interior: others.reduce((most, { dimensions }) => Math.max(most, dimensions), 0) };
}

/** The number of equations, apart from definitions and those on a boundary. */
export function interiorSize({ system }: Model): number {
  const { others, interior } = withoutDefinitions(equationForms(system));
  const size = others.reduce((sum, { count, dimensions }) => sum + (dimensions === interior ? count : 0), 0);
  return size || system.equationCount;
}

/**
 * The reading at y, a solution, or undefined for a steady-state model: one of definitions and balances, whose
 * sides could as well be exchanged. If the caller `insists`, those are read as left minus right.
 */
export function dynamicsOf(model: Model, y: Float64Array, insists: boolean): Dynamics | undefined {
  const { pattern } = model.kernels;
  const forms = equationForms(model.system);
  const entries = jacobianAt(model, y);
  const { others, interior } = withoutDefinitions(forms);
  const isSteadyState =
    others.length === 0 || (interior === 0 && others.some(({ sides }) => sides === "balance"));
  if (isSteadyState && !insists) return undefined;

  const isBoundary = (form: EquationForm): boolean => form.dimensions < interior;
  const isLinear = linearRows(model, y, entries);
  const rates: number[] = [];
  const signs: number[] = [];
  const constraints = new Map<number, number | undefined>();
  const boundaryRates = new Set<number>();
  for (const form of forms) {
    for (let row = form.firstRow; row < form.firstRow + form.count; row++) {
      const isDefinition = form.sides === "definition" && others.length > 0;
      if (isDefinition || (isBoundary(form) && isLinear(row))) constraints.set(row, form.defines);
      else {
        if (isBoundary(form)) boundaryRates.add(row);
        rates.push(row);
        signs.push(form.sign);
      }
    }
  }
  const held = ownUnknowns(pattern, rates, constraints);
  if (!held) return undefined;
  const { states, isDoubtful, selfDamping } = pairStates(
    model,
    entries,
    { rates, signs, held },
    boundaryRates,
  );
  const doubt =
    isSteadyState || others.some(({ sides }) => sides === "balance")
      ? "sides"
      : isDoubtful
        ? "order"
        : rates.some((row, k) => boundaryRates.has(row) && selfDamping[k] < 0)
          ? "boundary"
          : undefined;
  const mayBeStatic = !insists && others.every(({ sides }) => sides === "given");
  return { rates, signs, states, constraints: [...constraints.keys()], held, mayBeStatic, doubt };
}

function jacobianAt({ kernels }: Model, y: Float64Array): Float64Array {
  const entries = new Float64Array(kernels.pattern.columnIndex.length);
  kernels.linearize(y, new Float64Array(kernels.pattern.rows), entries);
  return entries;
}

/** Tests for a row on elements alone whose slopes do not change, as those of `u[1] - u[0] = 0`. */
function linearRows(model: Model, y: Float64Array, entries: Float64Array): (row: number) => boolean {
  const { rowStart, columnIndex } = model.kernels.pattern;
  const moved = jacobianAt(
    model,
    y.map((value, j) => value + PROBE * Math.max(Math.abs(value), 1) * (1 + j / y.length)),
  );
  const isElement = (j: number): boolean => j === y.length - 1 || model.unknowns.nameOf(j).endsWith("]");
  return (row) => {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
      if (entries[k] !== moved[k] || !isElement(columnIndex[k])) return false;
    return true;
  };
}
