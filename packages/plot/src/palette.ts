/** The colour of text. */
export const INK = "currentColor";

/** The colour of the background. A style sheet in the figure darkens it where the reader prefers that. */
export const PAPER = "#ffffff";

// Every colour below has a contrast of at least 3:1 with both the light and the dark background.

export const GREY = "#808894";
export const BLUE = "#3584e4";
export const ORANGE = "#e0600f";
export const GREEN = "#1a9c6e";
export const PURPLE = "#a866d8";
const PINK = "#e0508f";
const OCHRE = "#a98600";

/** For zero curves and graphs, one for each equation that is drawn. */
export const CURVE_COLORS = [BLUE, GREEN, GREY, OCHRE];

export function methodColor(index: number): string {
  const colors = [ORANGE, PURPLE, OCHRE, PINK, GREY, GREEN, BLUE];
  return colors[index % colors.length];
}

export const THEME = `
.zeroset-figure { color: #1f2430; }
@media (prefers-color-scheme: dark) {
  .zeroset-figure { color: #e4e8ef; }
  .zeroset-figure [fill="${PAPER}"] { fill: #171b23; }
  .zeroset-figure [stroke="${PAPER}"] { stroke: #171b23; }
}`;

/** For a heat map, from low to high. They get lighter, so they read in grey too. */
export const SHADES = [
  "#3b2a6e",
  "#3d4d94",
  "#2f7099",
  "#239290",
  "#35b07a",
  "#7cc953",
  "#c3dc3a",
  "#f7e84a",
];
