export { draw, type Drawing } from "./draw/draw.js";
export type { Figure, Panel, Range, View } from "./figure.js";
export { traceFigure } from "./figures/bifurcation.js";
export { convergenceFigure } from "./figures/convergence.js";
export { fitFigure } from "./figures/fit.js";
export { minimizeFigure, solveFigure } from "./figures/iterates.js";
export { rootsFigure } from "./figures/roots.js";
export { toSvg } from "./svg.js";
