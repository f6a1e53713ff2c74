import { LevenbergMarquardt } from "../../step/levenberg-marquardt.js";
import { Auto } from "../auto/auto.js";
import type { SolveMethodName } from "../types.js";
import { Broyden } from "./broyden.js";
import { Dogleg } from "../../step/dogleg.js";
import { Homotopy } from "./homotopy.js";
import type { Context, Method } from "./method.js";
import { Newton } from "./newton.js";
import { MeritDescent } from "./steepest-descent.js";
import { TrustRegionMethod } from "./trust-region.js";

/** How to build each method of `solve`. */
export const METHODS: Record<SolveMethodName, (context: Context) => Method> = {
  auto: (context) => new Auto(context),
  newton: (context) => new Newton(context),
  broyden: (context) => new Broyden(context, "broyden"),
  secant: (context) => new Broyden(context, "secant", context.options.secondStart),
  "steepest-descent": (context) => new MeritDescent(context),
  homotopy: (context) => new Homotopy(context, "homotopy"),
  continuation: (context) => new Homotopy(context, "continuation"),
  "trust-region": (context) =>
    new TrustRegionMethod(context, "trust-region", new Dogleg(context.run.iterate.scale.typical.length)),
  "levenberg-marquardt": (context) =>
    new TrustRegionMethod(context, "levenberg-marquardt", new LevenbergMarquardt()),
};
