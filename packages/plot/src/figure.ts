/** A point in the units of the axes. */
export type Xy = readonly [x: number, y: number];

export type Range = readonly [low: number, high: number];

/** A rectangle in the units of the axes. */
export interface View {
  readonly x: Range;
  readonly y: Range;
}

export type Marker = "dot" | "disc" | "ring" | "square" | "diamond" | "triangle" | "star" | "cross";

/** A short text beside a point. */
export interface Note {
  readonly text: string;
  readonly at: Xy;
  /** −1 for its left, 1 for its right. */
  readonly side: -1 | 1;
}

/** Things drawn in one style. Whatever lies outside the panel's view, or is not finite, is left out. */
export interface Layer {
  /** Its entry in the legend. Layers with the same label and colour share an entry. */
  readonly label?: string;
  readonly color: string;
  readonly lines?: readonly (readonly Xy[])[];
  readonly stroke?: "solid" | "dashed" | "thin";
  readonly points?: readonly Xy[];
  readonly marker?: Marker;
  readonly notes?: readonly Note[];
  /** Outlined, and kept visible however small. */
  readonly boxes?: readonly View[];
  /** Filled, as in a heat map. */
  readonly cells?: readonly View[];
}

export interface Axis {
  readonly label: string;
  /** Along a "count" axis the ticks are whole numbers. Along a "log" axis the coordinate is log₁₀. */
  readonly kind?: "count" | "log";
}

export interface Panel {
  readonly shape: "square" | "wide" | "strip";
  readonly x: Axis;
  readonly y: Axis;
  readonly view: View;
  /** From back to front. */
  readonly layers: readonly Layer[];
}

/** What a plot shows, as plain data: it can be made in a worker, and drawn at any width. */
export interface Figure {
  readonly title: string;
  readonly panels: readonly Panel[];
}
