import type * as Plots from "@zeroset/plot";
import { badArgument } from "../failures.js";

const OTHER_FORMAT = /\.(a?png|jpe?g|gif|bmp|tiff?|webp|avif|heic|ico|pdf|e?ps|[ew]mf|svgz)$/i;

/** Refuses a name that promises another format, before any work is done. */
export function requireSvg(path: string | undefined): void {
  if (path === undefined || !OTHER_FORMAT.test(path)) return;
  const svg = path.replace(OTHER_FORMAT, ".svg");
  throw badArgument(
    `--plot draws SVG, so it cannot write "${path}". Use --plot ${svg}, which any browser opens.`,
  );
}

/** An answer's `plot`. The plotting code is large, so it is loaded only when that is called. */
export function plotOf(figure: (plots: typeof Plots) => Plots.Figure): () => Promise<string> {
  return async () => {
    const plots = await import("@zeroset/plot");
    return plots.toSvg(figure(plots));
  };
}
