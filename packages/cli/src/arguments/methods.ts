// The methods that `--method` and `--compare` name.
import { badArgument } from "../failures.js";
import type { Flags } from "./flags.js";
import { readChoice } from "./options.js";
import { readNames } from "./values.js";

export interface Methods<Method extends string> {
  /** The first is the default. */
  readonly names: readonly Method[];
  /** Names from textbooks and other programs, in lower case without spaces or dashes, and what comes nearest. */
  readonly others: readonly (readonly [RegExp, string])[];
}

/** The methods that are listed; none if neither flag was given. */
export function readMethods<Method extends string>(
  flags: Flags,
  { names, others }: Methods<Method>,
): Method[] {
  const flag = flags.compare ? "--compare" : "--method";
  return (readNames(flags.compare ?? flags.method) ?? []).flatMap((name) => {
    const plain = lettersOf(name);
    const own = names.find((candidate) => lettersOf(candidate) === plain);
    if (own !== undefined) return own;
    const nearest = others.find(([pattern]) => pattern.test(plain))?.[1];
    if (nearest !== undefined) throw badArgument(`There is no method "${name}". The nearest is ${nearest}.`);
    return readChoice(flag, name, names) ?? [];
  });
}

/** The same, for a command that cannot run methods in turn: one, unless they are to be compared. */
export function readRivals<Method extends string>(flags: Flags, methods: Methods<Method>): Method[] {
  const listed = readMethods(flags, methods);
  if (listed.length > 1 && !flags.compare) throw badArgument("This command takes one --method.");
  return listed.length > 0 ? listed : [methods.names[0]];
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/['’]s\b|method$|[^a-z\d]/g, "");
}

export const SOLVE_METHODS = {
  names: [
    "auto",
    "newton",
    "secant",
    "broyden",
    "steepest-descent",
    "homotopy",
    "continuation",
    "trust-region",
    "levenberg-marquardt",
    "fixed-point",
  ],
  others: [
    [
      /bisect|falsi|falsepos|brent|ridder|illinois|dekker|fzero/,
      "--method auto with --bounds x=A..B; zeroset roots bisects a box, with proof",
    ],
    [/^(lm|gaussnewton|levenberg|marquardt|leastsq.*)$/, "--method levenberg-marquardt"],
    [/dogleg|powell|hybr|fsolve|^trf?$/, "--method trust-region"],
    [/quasinewton|broyden|bfgs|chord/, "--method broyden"],
    [/newton|raphson|^nr$|halley|householder|krylov/, "--method newton"],
    [/gradient|^steepest$|^descent$|^[sg]d$/, "--method steepest-descent"],
    [/seidel|^gs$|^sor$/, "--method fixed-point --update gauss-seidel"],
    [/anderson|aitken|steffensen|wegstein/, "--method fixed-point --update anderson"],
    [/jacobi|picard|^fixed|fpi|substitution|(simple|functional)iteration/, "--method fixed-point"],
    [/muller|secant|inversequadratic/, "--method secant"],
    [/euler/, "--method homotopy --integrator euler"],
    [/midpoint|^rk2$|heun/, "--method homotopy --integrator midpoint"],
    [/^rk|runge|davidenko|homotopy/, "--method homotopy"],
    [/arclength/, "zeroset trace"],
    [/^(lu|gauss(ian)?(elimination|jordan)?)$/, "zeroset linear"],
  ],
} as const satisfies Methods<string>;

export const MINIMIZE_METHODS = {
  names: ["auto", "steepest-descent", "bfgs", "newton"],
  others: [
    [/bfgs|dfp|sr1|quasinewton|broyden|secant|conjugate|^cg$|fletcher|polak/, "--method bfgs"],
    [/gaussnewton|levenberg|^lm$/, "zeroset fit"],
    [/newton|trust|dogleg/, "--method newton"],
    [/gradient|^steepest$|^descent$|^s?gd$|adam/, "--method steepest-descent"],
    [/nelder|simplex|golden|brent|powell|fibonacci/, "--method auto, which uses exact derivatives"],
  ],
} as const satisfies Methods<string>;

export const LINEAR_METHODS = {
  names: ["auto", "lu", "conjugate-gradient", "steepest-descent"],
  others: [
    [
      /^gauss(ian)?(elimination|jordan)?$|elimination|lu|cholesky|ldl|crout|doolittle|cramer|^qr$|direct|thomas/,
      "--method lu",
    ],
    [
      /jacobi|seidel|^gs$|^sor$/,
      'zeroset solve "x = ..." "y = ..." --method fixed-point, with --update jacobi or gauss-seidel',
    ],
    [/^p?cg$|conjugate|gmres|minres|bicg/, "--method conjugate-gradient"],
    [/gradient|^steepest$/, "--method steepest-descent"],
  ],
} as const satisfies Methods<string>;

export const EIGEN_METHODS = {
  names: ["auto", "symmetric", "power"],
  others: [
    [
      /^q[rl]$|jacobi|householder|lanczos|deflation|inverse/,
      "--method symmetric, for all the eigenvalues of a symmetric matrix",
    ],
    [/power|rayleigh|arnoldi|mises/, "--method power"],
  ],
} as const satisfies Methods<string>;
