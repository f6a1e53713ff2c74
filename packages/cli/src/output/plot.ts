import type * as Plots from "@zeroset/plot";

/** An answer's `plot`. The plotting code is large, so it is loaded only when that is called. */
export function plotOf(figure: (plots: typeof Plots) => Plots.Figure): () => Promise<string> {
  return async () => {
    const plots = await import("@zeroset/plot");
    return plots.toSvg(figure(plots));
  };
}
