import { detachedDocument } from "./document.js";
import { SVG_NAMESPACE } from "./draw/canvas.js";
import { draw } from "./draw/draw.js";
import type { Figure } from "./figure.js";

/**
 * A figure as the text of an SVG file.
 * @example
 * writeFileSync("root.svg", toSvg(figure));
 */
export function toSvg(figure: Figure): string {
  const { svg } = draw(figure, detachedDocument());
  svg.setAttribute("xmlns", SVG_NAMESPACE);
  return `${svg.outerHTML}\n`;
}
