import {
  denseRows,
  listed,
  sameNames,
  type Argument,
  type Dialect,
  type Listing,
  type Routine,
} from "./dialect.js";

const STEP = "    ";

function literal({ value }: Argument): string {
  const number = (each: number): string => (Number.isFinite(each) ? String(each) : `float("${each}")`);
  return typeof value === "object" ? `(${value.map(number).join(", ")},)` : number(value ?? NaN);
}

function head(name: string, summary: string, { locals }: Routine, listing: Listing): string[] {
  const { unknowns } = listing;
  const x = listing.own("x");
  const parameters = listing.parameters.map((each) =>
    each.value === undefined ? each.name : `${each.name}=${literal(each)}`,
  );
  return [
    listed(`def ${name}(`, [x, ...parameters], "):", "", STEP),
    `${STEP}"""${summary}"""`,
    listed("[", unknowns, `] = np.asarray(${x}, dtype=float).ravel()`, STEP, STEP),
    ...locals.map(([local, code]) => `${STEP}${local} = ${code}`),
  ];
}

function file(listing: Listing): string {
  const { residual, jacobian, unknowns, equationCount } = listing;
  const returned = (rows: string[]): string[] => [
    `${STEP}return np.array([`,
    ...rows.map((row) => `${row},`),
    `${STEP}], dtype=float)`,
  ];
  const rows = denseRows(listing, "0");
  const J = listing.own("J");
  const entries = rows
    ? returned(rows.map((row) => listed("[", row, "]", STEP + STEP, STEP)))
    : [
        `${STEP}${J} = np.zeros((${equationCount}, ${unknowns.length}))`,
        ...jacobian.values.map(({ row, column, code }) => `${STEP}${J}[${row}, ${column}] = ${code}`),
        `${STEP}return ${J}`,
      ];
  const body = [
    ...head("residual", "The left side minus the right side of each equation.", residual, listing),
    ...returned(residual.values.map(({ code }) => STEP + STEP + code)),
    "\n",
    ...head("jacobian", "A row for each equation, and a column for each unknown.", jacobian, listing),
    ...entries,
  ].join("\n");
  const imports = ["import numpy as np", ...(/\bspecial\./.test(body) ? ["from scipy import special"] : [])];
  return `${imports.join("\n")}\n\n\n${body}\n`;
}

/** NumPy, and SciPy for the special functions alone. */
export function python(): Dialect {
  return {
    title: "Python",
    reserved:
      /^(False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|float|np|special|__debug__)$/,
    functions: {
      ...sameNames(
        "np.",
        "sin cos tan sinh cosh tanh exp expm1 log log10 log2 log1p sqrt cbrt abs sign floor ceil radians degrees",
      ),
      ...sameNames("special.", "erf erfc gamma digamma"),
      ...Object.fromEntries(
        ["sin", "cos", "tan", "sinh", "cosh", "tanh"].map((name) => [`a${name}`, `np.arc${name}($1)`]),
      ),
      atan2: "np.arctan2($1, $2)",
      hypot: "np.hypot($1, $2)",
      min: "np.minimum($1, $2)",
      max: "np.maximum($1, $2)",
      mod: "np.mod($1, $2)",
      lgamma: "special.gammaln($1)",
      polygamma: "special.polygamma($1, $2)",
      normcdf: "special.ndtr($1)",
      norminv: "special.ndtri($1)",
      besselj: "special.jv($1, $2)",
      bessely: "special.yv($1, $2)",
      besseli: "special.iv($1, $2)",
      besselk: "special.kv($1, $2)",
      lambertw: "np.real_if_close(special.lambertw($1, tol=1e-15))",
    },
    operators: { pow: "**", not: "not " },
    constants: { pi: "np.pi", e: "np.e", NaN: "np.nan", Infinity: "np.inf" },
    // A whole number past 2⁵³ would be an integer that NumPy cannot take.
    number: (value) =>
      Number.isSafeInteger(value) || !Number.isInteger(value) ? String(value) : value.toExponential(),
    choice: "$2 if $1 else $3",
    file,
  };
}
