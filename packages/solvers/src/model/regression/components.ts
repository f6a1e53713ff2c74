// The parts of a model that give its sum of squares many minima, and the parameters that set them.
import type { BoundSystem, NodeId, Op } from "@zeroset/expr";
import type { Regression } from "./regression.js";
import { RowFormula, type Part } from "./row-formula.js";

/** A parameter, and the part of the model that shows what it does. */
export interface Setting {
  readonly parameter: number;
  readonly part: Part;
}

/** A sine or a cosine. The part is its angle in radians, which a frequency stretches and a phase shifts. */
export interface Oscillation extends Setting {
  readonly phase: number | undefined;
}

/** A peak or a step. The part is zero at its centre, and that of its width is 1 where it has fallen off. */
export interface Location extends Setting {
  readonly width: Setting | undefined;
  /** Whether the sign of the width matters, as it does for a step. */
  readonly isOdd: boolean;
}

export interface Components {
  readonly oscillations: readonly Oscillation[];
  readonly locations: readonly Location[];
  /** Of the exponentials that damp the others. The part is the exponent. */
  readonly rates: readonly Setting[];
}

const DEGREE = Math.PI / 180;
const RADIANS: Partial<Record<Op, number>> = { sin: 1, cos: 1, sind: DEGREE, cosd: DEGREE };
/** The rows at which a change of angle is compared, to tell a phase from a frequency. */
const PROBES = 7;

/** The sines and cosines of the first equation. One in a sum stands for several. */
export function countWaves({ graph, equations }: BoundSystem): number {
  const waves = graph
    .postorder([equations[0].equation.residual])
    .filter((node) => RADIANS[graph.op(node)] !== undefined);
  return waves.length + waves.filter((node) => graph.freeIndices(node).length > 0).length;
}

/** The components of a model, from one row of it in which the columns are unknowns. None if it has only rates. */
export function findComponents(row: BoundSystem, model: Regression): Components | undefined {
  if (model.rowCount === 0 || model.linear().length === model.movable.length) return undefined;
  const formula = new RowFormula(row, model);
  const oscillations = distinct(formula.nodes.flatMap((node) => oscillationsAt(formula, node, model)));
  const locations = distinct(formula.nodes.flatMap((node) => locationAt(formula, node) ?? []));
  if (oscillations.length + locations.length === 0) return undefined;
  const taken = [...oscillations, ...locations, ...locations.flatMap(({ width }) => width ?? [])];
  const rates = distinct([...taken, ...formula.nodes.flatMap((node) => rateAt(formula, node) ?? [])]);
  return { oscillations, locations, rates: rates.filter((rate) => !taken.includes(rate)) };
}

function distinct<Each extends Setting>(settings: readonly Each[]): Each[] {
  return settings.filter(
    (each, k) => settings.findIndex(({ parameter }) => parameter === each.parameter) === k,
  );
}

function oscillationsAt(formula: RowFormula, node: NodeId, { start, rowCount }: Regression): Oscillation[] {
  const unit = RADIANS[formula.graph.op(node)];
  const argument = formula.graph.operand(node, 0);
  if (unit === undefined || !formula.readsData(argument)) return [];
  const value = formula.part(argument);
  const part: Part = (x, row) => unit * value(x, row);
  const isPhase = (parameter: number): boolean => {
    const [low, high] = [1, 2].map((each) => start.map((other, j) => (j === parameter ? each : other || 1)));
    const rows = Array.from({ length: PROBES }, (_, k) => Math.floor(rowCount * (k / PROBES) ** Math.SQRT2));
    const shifts = rows.map((row) => part(high, row) - part(low, row));
    const rounding =
      16 *
      Number.EPSILON *
      Math.max(...rows.map((row) => Math.abs(part(high, row)) + Math.abs(part(low, row))));
    return Math.max(...shifts) - Math.min(...shifts) <= rounding;
  };
  const parameters = formula.parametersIn(argument);
  const phases = parameters.filter(isPhase);
  return parameters
    .filter((j) => !phases.includes(j))
    .map((parameter) => ({ parameter, part, phase: phases.at(0) }));
}

/** A distance such as x − m, k x + b or log(x/m), that is not itself an angle, a divisor or under a root. */
function locationAt(formula: RowFormula, node: NodeId): Location | undefined {
  const { graph } = formula;
  const pair = graph.op(node) === "log" ? graph.operand(node, 0) : node;
  const ops: Op[] = pair === node ? ["sub", "add", "lt", "le", "gt", "ge"] : ["div", "mul"];
  if (!ops.includes(graph.op(pair))) return undefined;
  const [data, other] = graph
    .arguments(pair)
    .sort((a, b) => Number(formula.readsData(b)) - Number(formula.readsData(a)));
  const parameter = formula.parametersIn(other).at(0);
  if (parameter === undefined || formula.readsData(other)) return undefined;
  const slopes = formula.parametersIn(data);
  const isScaled = slopes.length > 0;
  const isAngle = graph.op(formula.parentOf(node) ?? node) in RADIANS;
  const isLine =
    slopes.length === 1 && slopes[0] !== parameter && ["mul", "div"].includes(graph.op(data)) && !isAngle;
  if (!formula.readsData(data) || (isScaled && !isLine) || formula.isSingularIn(node)) return undefined;
  const isComparison = pair === node && graph.op(node) !== "sub" && graph.op(node) !== "add";
  const distance = isComparison ? graph.add("sub", data, other) : node;
  const above = formula.algebraAbove(node);
  const width = isLine
    ? { parameter: slopes[0], part: formula.part(graph.add("abs", distance)) }
    : widthIn(formula, above, parameter);
  const isOdd = !above.some((each) => graph.op(each) === "pow" || graph.op(each) === "abs");
  return { parameter, part: formula.part(distance), width, isOdd };
}

/** The first other parameter that scales the distance from a centre, as in u/s, or is added to it, as in u² + g². */
function widthIn(formula: RowFormula, chain: readonly NodeId[], centre: number): Setting | undefined {
  const { graph } = formula;
  for (let k = 1; k < chain.length; k++) {
    const [node, parent] = [chain[k - 1], chain[k]];
    const op = graph.op(parent);
    const sibling = graph.arguments(parent).find((operand) => operand !== node) ?? node;
    const parameter = formula.parametersIn(sibling).find((j) => j !== centre);
    if (parameter === undefined || op === "pow") continue;
    const ratio = op === "mul" || op === "div" ? parent : graph.add("div", node, sibling);
    return { parameter, part: formula.part(graph.add("abs", ratio)) };
  }
  return undefined;
}

function rateAt(formula: RowFormula, node: NodeId): Setting | undefined {
  const exponent = formula.graph.operand(node, 0);
  if (formula.graph.op(node) !== "exp" || !formula.readsData(exponent)) return undefined;
  const parameters = formula.parametersIn(exponent);
  return parameters.length === 1 ? { parameter: parameters[0], part: formula.part(exponent) } : undefined;
}
