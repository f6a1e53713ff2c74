import * as Plot from "@observablehq/plot";
import { INK } from "../palette.js";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
export const FONT_FAMILY = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 13;

type Attributes = Readonly<Record<string, string | number>>;

/** Widths in ems, for Helvetica. Text cannot be measured without a browser, so they err on the wide side. */
function characterWidth(character: string): number {
  if (/[ .,:;()[\]|/*ifjlrt-]/.test(character)) return 0.36;
  return /[A-Zmw]/.test(character) ? 0.85 : 0.6;
}

export function textWidth(text: string, fontSize = FONT_SIZE): number {
  return Math.ceil(
    Array.from(text).reduce((sum, character) => sum + characterWidth(character), 0) * fontSize,
  );
}

export function abridged(text: string, room: number, fontSize = FONT_SIZE): string {
  const width = textWidth(text, fontSize);
  if (width <= room) return text;
  const characters = Array.from(text);
  return `${characters.slice(0, Math.max(0, (characters.length * room) / width - 2)).join("")}…`;
}

/** An SVG element being filled. Users' text enters only as text nodes, never as markup or an attribute. */
export class Canvas {
  readonly svg: SVGElement;

  constructor(private readonly document: Document) {
    this.svg = document.createElementNS(SVG_NAMESPACE, "svg");
  }

  add(name: string, attributes: Attributes, text?: string): Element {
    const element = this.document.createElementNS(SVG_NAMESPACE, name);
    setAttributes(element, attributes);
    if (text !== undefined) element.append(this.document.createTextNode(text));
    this.svg.append(element);
    return element;
  }

  /** Draws a plot with its top left corner at (left, top). */
  plot(left: number, top: number, options: Plot.PlotOptions): void {
    const plot = Plot.plot({ ...options, document: this.document });
    const group = this.add("g", {
      transform: `translate(${left},${top})`,
      fill: INK,
      "text-anchor": "middle",
    });
    // Plot's own style sheet would force a white background.
    group.append(...Array.from(plot.children).filter((child) => child.localName !== "style"));
  }
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
