import { listed, sameNames, type Argument, type Dialect, type Listing, type Routine } from "./dialect.js";

const STEP = "    ";

function number(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NAN" : `${value < 0 ? "-" : ""}INFINITY`;
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

/** C has no default arguments, so the parameters come in a struct, and a null pointer stands for the defaults. */
function structure({ parameters }: Listing): string[] {
  if (parameters.length === 0) return [];
  const field = ({ name, value }: Argument): string =>
    `${STEP}double ${name}${typeof value === "object" ? `[${value.length}]` : ""};`;
  const initial = ({ name, value = NaN }: Argument): string =>
    typeof value === "object"
      ? listed(`.${name} = {`, value.map(number), "},", STEP, STEP)
      : `${STEP}.${name} = ${number(value)},`;
  return [
    "struct params {",
    ...parameters.map(field),
    "};\n",
    "/* Pass NULL for these, or a copy with other values. */",
    "static const struct params default_params = {",
    ...parameters.map(initial),
    "};\n",
  ];
}

function routine(
  name: string,
  output: string,
  { used, locals }: Routine,
  listing: Listing,
  lines: string[],
): string[] {
  const { unknowns, parameters } = listing;
  const [x, p] = [listing.own("x"), listing.own("p")];
  const body = [
    ...(parameters.length > 0 ? [`if (!${p}) ${p} = &default_params;`] : []),
    ...parameters
      .filter((each) => used.has(each.name))
      .map((each) => `const double ${each.isList ? "*" : ""}${each.name} = ${p}->${each.name};`),
    ...unknowns.flatMap((unknown, j) => (used.has(unknown) ? `const double ${unknown} = ${x}[${j}];` : [])),
    ...(unknowns.some((unknown) => used.has(unknown)) ? [] : [`(void)${x};`]),
    ...locals.map(([local, code]) => `const double ${local} = ${code};`),
    ...lines,
  ];
  const signature = [
    `const double *${x}`,
    `double *${output}`,
    ...(parameters.length > 0 ? [`const struct params *${p}`] : []),
  ];
  return [`void ${name}(${signature.join(", ")})`, "{", ...body.map((line) => STEP + line), "}\n"];
}

function file(listing: Listing): string {
  const { residual, jacobian, equationCount } = listing;
  const n = listing.unknowns.length;
  const [f, J, k] = ["f", "J", "k"].map((name) => listing.own(name));
  const zeros =
    jacobian.values.length < equationCount * n
      ? [`for (int ${k} = 0; ${k} < ${equationCount * n}; ${k}++) ${J}[${k}] = 0.0;`]
      : [];
  return [
    "#include <math.h>\n",
    ...structure(listing),
    "/* The left side minus the right side of each equation. */",
    ...routine(
      "residual",
      f,
      residual,
      listing,
      residual.values.map(({ row, code }) => `${f}[${row}] = ${code};`),
    ),
    `/* Row after row: ${J}[i * ${n} + j] is the derivative of equation i by unknown j. */`,
    ...routine("jacobian", J, jacobian, listing, [
      ...zeros,
      ...jacobian.values.map(({ row, column, code }) => `${J}[${row} * ${n} + ${column}] = ${code};`),
    ]),
  ].join("\n");
}

export function c(): Dialect {
  const functions = {
    ...sameNames(
      "",
      "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log10 log2 log1p sqrt cbrt floor ceil round erf erfc lgamma",
    ),
    abs: "fabs($1)",
    gamma: "tgamma($1)",
    pow: "pow($1, $2)",
    atan2: "atan2($1, $2)",
    hypot: "hypot($1, $2)",
    min: "fmin($1, $2)",
    max: "fmax($1, $2)",
  };
  const called = Object.values(functions).map((code) => code.split("(")[0]);
  const keywords =
    "asm|auto|bool|break|case|char|const|continue|default|do|double|else|enum|extern|false|float|for|goto|if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|true|typedef|typeof|union|unsigned|void|volatile|while";
  // What math.h and compilers define as macros, and what the standard keeps for them.
  const macros =
    "NAN|INFINITY|NULL|MAXFLOAT|(HUGE|FP|MATH)_[A-Z\\d]+|M_(E|PI|PI_[24]|[12]_PI|2_SQRTPI|LN2|LN10|LOG2E|LOG10E|SQRT2|SQRT1_2)|errno|math_errhandling|linux|unix|_[A-Z_]\\w*[^_]";
  return {
    title: "C99",
    reserved: new RegExp(`^(${keywords}|${macros}|${called.join("|")}|default_params)$`),
    functions,
    operators: { and: "&&", or: "||", not: "!" },
    constants: { pi: number(Math.PI), e: number(Math.E), NaN: "NAN", Infinity: "INFINITY" },
    number,
    choice: "$1 ? $2 : $3",
    file,
  };
}
