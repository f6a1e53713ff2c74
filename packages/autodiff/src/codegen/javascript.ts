import { denseRows, listed, sameNames, type Dialect, type Listing, type Routine } from "./dialect.js";

const STEP = "  ";

function head(name: string, { locals }: Routine, listing: Listing): string[] {
  const x = listing.own("x");
  const parameters = listing.parameters.map(({ name, value }) =>
    value === undefined ? name : `${name} = ${typeof value === "number" ? value : `[${value.join(", ")}]`}`,
  );
  return [
    listed(`function ${name}(`, [x, ...parameters], ") {", "", STEP),
    listed("const [", listing.unknowns, `] = ${x};`, STEP, STEP),
    ...locals.map(([local, code]) => `${STEP}const ${local} = ${code};`),
  ];
}

function file(listing: Listing): string {
  const { residual, jacobian, unknowns, equationCount } = listing;
  const returned = (rows: string[]): string[] => [
    `${STEP}return [`,
    ...rows.map((row) => `${row},`),
    `${STEP}];`,
  ];
  const rows = denseRows(listing, "0");
  const J = listing.own("J");
  const entries = rows
    ? returned(rows.map((row) => listed("[", row, "]", STEP + STEP, STEP)))
    : [
        `${STEP}const ${J} = Array.from({ length: ${equationCount} }, () => new Array(${unknowns.length}).fill(0));`,
        ...jacobian.values.map(({ row, column, code }) => `${STEP}${J}[${row}][${column}] = ${code};`),
        `${STEP}return ${J};`,
      ];
  return [
    "// The left side minus the right side of each equation.",
    ...head("residual", residual, listing),
    ...returned(residual.values.map(({ code }) => STEP + STEP + code)),
    "}\n",
    "// A row for each equation, and a column for each unknown.",
    ...head("jacobian", jacobian, listing),
    ...entries,
    "}\n",
  ].join("\n");
}

export function javascript(): Dialect {
  return {
    title: "JavaScript",
    reserved:
      /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|Array|Infinity|Math|NaN)$/,
    functions: {
      ...sameNames(
        "Math.",
        "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log10 log2 log1p sqrt cbrt abs sign floor ceil",
      ),
      atan2: "Math.atan2($1, $2)",
      hypot: "Math.hypot($1, $2)",
      min: "Math.min($1, $2)",
      max: "Math.max($1, $2)",
    },
    operators: { pow: "**", eq: "===", ne: "!==", and: "&&", or: "||", not: "!" },
    constants: { pi: "Math.PI", e: "Math.E", NaN: "NaN", Infinity: "Infinity" },
    number: String,
    choice: "$1 ? $2 : $3",
    file,
  };
}
