import { bindSystem, kernelsFor, type System } from "@zeroset/autodiff";
import { NONE, ParsedSystem, type BoundSystem, type Graph, type NodeId, type Params } from "@zeroset/expr";
import type { FitResult } from "@zeroset/solvers";
import type { Axis, Figure, Layer, Panel, Range, Xy } from "../figure.js";
import { around, extent, padded, samples, viewOf } from "../geometry/view.js";
import { shortNumber } from "../numbers.js";
import { BLUE, ORANGE, PURPLE } from "../palette.js";
import { baseline, shortFormula } from "./sampled-system.js";

type Columns = Readonly<Record<string, Float64Array>>;

/** A model written as a measured quantity equal to a formula, either way round. */
interface Sides {
  readonly measured: NodeId;
  readonly formula: NodeId;
}

const CURVE_INTERVALS = 600;
const MAX_TITLE_PARAMETERS = 4;

/**
 * The data with the fitted curve, and the residuals below. With several inputs, the data are drawn against
 * the fitted values. A model that does not separate into data and a formula shows its residuals alone.
 * @example
 * fitFigure("y = a*t", data, fit("y = a*t", data));
 */
export function fitFigure(
  model: System,
  data: Readonly<Record<string, ArrayLike<number>>>,
  result: FitResult,
  { params }: { readonly params?: Params } = {},
): Figure {
  const columns = Object.fromEntries(result.columns.map((name) => [name, Float64Array.from(data[name])]));
  const system = bindSystem(model, { params, columns, variables: result.variables });
  const sides = sidesOf(system, result);
  const title = titleOf(result);
  if (sides !== undefined) return { title, panels: explicitPanels(system, sides, columns, result) };
  const residuals = Array.from(result.residuals, (residual, k): Xy => [k + 1, residual]);
  const axis: Axis = {
    label: system.equations.length === 1 ? "row" : "row of each equation in turn",
    kind: "count",
  };
  return { title, panels: [residualPanel(residuals, axis, viewOf(residuals).x, "wide")] };
}

function titleOf({ converged, status, variables, x, rss }: FitResult): string {
  const values = variables.map((name, j) => `${name} = ${shortNumber(x[j], 4)}`);
  const summary = values.length <= MAX_TITLE_PARAMETERS ? values.join(", ") : `rss = ${shortNumber(rss, 4)}`;
  return converged ? `Fit: ${summary}` : `Not converged (${status}): ${summary}`;
}

function namesIn(graph: Graph, node: NodeId): string[] {
  const named = graph.postorder([node]).filter((part) => ["symbol", "element"].includes(graph.op(part)));
  return named.map((part) => graph.name(part));
}

function sidesOf({ tree }: BoundSystem, result: FitResult): Sides | undefined {
  const [{ left, right, ranges }, ...others] = tree.equations;
  if (others.length > 0 || ranges.length > 0 || right === NONE) return undefined;
  return [
    { measured: left, formula: right },
    { measured: right, formula: left },
  ].find(({ measured }) => isMeasured(tree.graph, measured, result));
}

/** Whether a side reads the data, and nothing that is fitted. */
function isMeasured(graph: Graph, side: NodeId, { columns, variables }: FitResult): boolean {
  const names = namesIn(graph, side);
  const isFitted = variables.some((variable) => names.includes(variable.split("[")[0]));
  return !isFitted && columns.some((column) => names.includes(column));
}

function explicitPanels(system: BoundSystem, sides: Sides, columns: Columns, result: FitResult): Panel[] {
  const measured = valuesOf(system, sides.measured, columns, result.x);
  const fitted = valuesOf(system, sides.formula, columns, result.x);
  const name = shortFormula(system.graph, sides.measured) ?? "measured value";
  const read = namesIn(system.graph, sides.formula);
  const inputs = result.columns.filter((column) => read.includes(column));
  const input = inputs.length === 1 ? inputs[0] : undefined;
  const abscissas = input === undefined ? fitted : columns[input];
  const grid = Float64Array.from(samples(extent(abscissas), CURVE_INTERVALS));
  const onGrid = Object.fromEntries(result.columns.map((column) => [column, grid]));
  const heights = input === undefined ? grid : valuesOf(system, sides.formula, onGrid, result.x);

  const axis = { label: input ?? `fitted ${name}` };
  const view = {
    x: padded(extent(abscissas)),
    y: padded(extent([...extent(measured), ...extent(fitted)]), 0.08),
  };
  const formula =
    input === undefined ? "perfect fit" : (shortFormula(system.graph, sides.formula) ?? "model");
  const layers: Layer[] = [
    { label: "data", color: BLUE, marker: "dot", points: zip(abscissas, measured) },
    { label: formula, color: ORANGE, lines: [zip(grid, heights)] },
  ];
  const residuals = measured.map((value, row) => value - fitted[row]);
  return [
    { shape: "wide", x: axis, y: { label: name }, view, layers },
    residualPanel(zip(abscissas, residuals), axis, view.x, "strip"),
  ];
}

/** One side of the model at each row. */
function valuesOf(
  { tree, options }: BoundSystem,
  side: NodeId,
  columns: Columns,
  x: Float64Array,
): Float64Array {
  const equations = [{ ...tree.equations[0], residual: side }];
  const kernels = kernelsFor(new ParsedSystem({ ...tree, equations }), { ...options, columns });
  const values = new Float64Array(kernels.system.equationCount);
  kernels.residual(x, values);
  return values;
}

function residualPanel(points: readonly Xy[], axis: Axis, x: Range, shape: Panel["shape"]): Panel {
  const [, largest] = extent(points.map(([, residual]) => Math.abs(residual)));
  return {
    shape,
    x: axis,
    y: { label: "residual" },
    view: { x, y: padded(around(0, largest), 0.1) },
    layers: [baseline(x), { label: "residual", color: PURPLE, marker: "dot", points }],
  };
}

function zip(xs: Float64Array, ys: Float64Array): Xy[] {
  return Array.from(xs, (x, k) => [x, ys[k]]);
}
