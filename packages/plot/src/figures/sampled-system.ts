import { kernelsFor, type Kernels, type System } from "@zeroset/autodiff";
import {
  NONE,
  formatNode,
  type BoundSystem,
  type Bounds,
  type Functions,
  type Graph,
  type NodeId,
  type Params,
} from "@zeroset/expr";
import type { Layer, Range, View, Xy } from "../figure.js";
import { graphOf } from "../geometry/graph-of.js";
import { levelCurves, sampleGrid, type Field } from "../geometry/level-curves.js";
import { extent, lengthOf, padded, quantiles } from "../geometry/view.js";
import { BLUE, CURVE_COLORS, GREY } from "../palette.js";

export interface FigureOptions {
  /** These three as the method was given them. */
  readonly params?: Params;
  readonly functions?: Functions;
  readonly free?: readonly string[];
  /** The part of the plane to show. */
  readonly box?: Bounds;
}

const CONTOURS = 14;
/** A formula with more parts than this is too long for a legend. */
const MAX_LABEL_NODES = 20;
const MAX_LABEL_LENGTH = 44;

/** A system in one or two unknowns, as the background against which iterates and roots are drawn. */
export class SampledSystem {
  private readonly kernels: Kernels;
  /** The equations that are drawn: the first few. */
  private readonly rows: number[];
  readonly system: BoundSystem;

  /** With `isMap`, a bare expression G in row i stands for the equation xᵢ = G, as it does in `fixedPoint`. */
  constructor(
    system: System,
    variables: readonly string[],
    { params, functions, free }: FigureOptions,
    private readonly isMap = false,
  ) {
    this.kernels = kernelsFor(system, {
      variables: variables.filter((name) => !free?.includes(name)),
      params,
      functions,
      free,
    });
    this.system = this.kernels.system;
    this.rows = [...CURVE_COLORS.keys()].slice(0, this.system.equationCount);
  }

  /** One residual. With one unknown, the second argument is ignored. */
  field(row: number): Field {
    const point = new Float64Array(this.system.unknowns.count);
    const residuals = new Float64Array(this.system.equationCount);
    const isDefinition = this.definedBy(row) !== undefined;
    return (x, y) => {
      point[0] = x;
      if (point.length > 1) point[1] = y;
      this.kernels.residual(point, residuals);
      return isDefinition ? point[row] - residuals[row] : residuals[row];
    };
  }

  /** Where each equation holds. */
  zeroCurves(view: View): Layer[] {
    return this.rows.map((row) => ({
      label: this.equationLabel(row),
      color: CURVE_COLORS[row],
      lines: levelCurves(sampleGrid(this.field(row), view), 0),
    }));
  }

  /** Contours of the first expression. About a round minimum, these levels are evenly spaced rings. */
  contours(view: View): Layer[] {
    const grid = sampleGrid(this.field(0), view);
    const areas = Array.from({ length: CONTOURS }, (_, k) => ((k + 0.5) / CONTOURS) ** 2);
    return [...new Set(quantiles(grid.values, areas))].map((level) => ({
      label: `contours of ${shortFormula(this.system.graph, this.system.equations[0].equation.residual) ?? "f"}`,
      color: BLUE,
      stroke: "thin",
      lines: levelCurves(grid, level),
    }));
  }

  /** The graph of each residual in one unknown, with a view that holds them and the given heights. */
  graphs(x: Range, heights: readonly number[]): { view: View; layers: Layer[] } {
    const lines = this.rows.map((row) => {
      const field = this.field(row);
      return graphOf((at) => field(at, 0), x);
    });
    const layers = lines.map((line, row) => ({
      label: this.residualLabel(row),
      color: CURVE_COLORS[row],
      lines: [line],
    }));
    return { view: { x, y: padded(extent([...bulkOf(lines.flat()), ...heights])) }, layers };
  }

  /** The G of a row x = G(x). */
  mapLabel(row: number): string {
    return this.formula(row, this.definedBy(row) === undefined ? "right" : "left") ?? "G";
  }

  private residualLabel(row: number): string {
    const name = this.definedBy(row);
    if (name !== undefined) return `${name} - G(${name})`;
    return this.formula(row, "residual") ?? `f in equation ${row + 1}`;
  }

  private equationLabel(row: number): string {
    const name = this.definedBy(row);
    const left = this.formula(row, "left");
    const right = this.equationAt(row).right === NONE ? "0" : this.formula(row, "right");
    if (left === undefined || right === undefined) return this.system.describeEquation(row);
    return name === undefined ? `${left} = ${right}` : `${name} = ${left}`;
  }

  /** A row of a `for` statement has no text of its own. */
  private formula(row: number, part: "left" | "right" | "residual"): string | undefined {
    const equation = this.equationAt(row);
    return equation.ranges.length === 0 ? shortFormula(this.system.graph, equation[part]) : undefined;
  }

  /** The unknown that a bare expression of a map defines. */
  private definedBy(row: number): string | undefined {
    return this.isMap && this.equationAt(row).right === NONE ? this.system.unknowns.nameOf(row) : undefined;
  }

  private equationAt(row: number): BoundSystem["tree"]["equations"][number] {
    const { equations } = this.system;
    return equations[equations.findLastIndex(({ firstRow }) => firstRow <= row)].equation;
  }
}

/** The range of the heights of a graph, less the spikes that poles make. */
export function bulkOf(points: readonly Xy[]): Range {
  const heights = points.map(([, y]) => y);
  const [all, most] = [extent(heights), extent(quantiles(heights, [0.05, 0.95]))];
  return lengthOf(all) > 4 * lengthOf(most) ? most : all;
}

/** The line y = 0. */
export function baseline(x: Range): Layer {
  return { color: GREY, stroke: "thin", lines: [x.map((at): Xy => [at, 0])] };
}

/** A formula as text, if it is short enough for a label. */
export function shortFormula(graph: Graph, node: NodeId): string | undefined {
  if (graph.postorder([node]).length > MAX_LABEL_NODES) return undefined;
  const text = formatNode(graph, node);
  return text.length <= MAX_LABEL_LENGTH ? text : undefined;
}
