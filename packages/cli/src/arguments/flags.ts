/** The flags of a command line as typed. A flag that may be repeated gives a list. */
export interface Flags {
  readonly at?: string[];
  readonly batch?: string;
  readonly bounds?: string[];
  readonly box?: string[];
  readonly branches?: true;
  readonly certify?: true;
  readonly code?: string;
  readonly column?: string[];
  readonly compare?: string[];
  readonly csv?: true;
  readonly data?: string[];
  readonly decimal?: string;
  readonly free?: string[];
  /** A switch for `diff`; the claim for `check`. */
  readonly gradient?: true | string[];
  /** A switch for `diff`; the claim for `check`. */
  readonly hessian?: true | string[];
  readonly initialJacobian?: string;
  readonly integrator?: string;
  /** A switch for `diff`; the claim for `check`. */
  readonly jacobian?: true | string[];
  readonly json?: true;
  readonly latex?: true;
  readonly maxBoxes?: string;
  readonly maxIterations?: string;
  readonly maxPoints?: string;
  readonly maxStep?: string;
  readonly method?: string[];
  readonly param?: string[];
  readonly parameter?: string;
  readonly plot?: string;
  readonly range?: string;
  readonly rhs?: string;
  readonly secondStart?: string[];
  readonly sensitivity?: true;
  readonly show?: string[];
  readonly stability?: boolean;
  readonly start?: string[];
  readonly steps?: string;
  readonly sweep?: string[];
  readonly table?: true;
  readonly threads?: string;
  readonly timeLimit?: string;
  readonly tolerance?: string;
  readonly uncertainty?: string[];
  readonly update?: string;
  readonly variables?: string[];
  readonly weights?: string;
  readonly wrt?: string[];
}

/** How a flag is typed and explained. */
export interface Flag {
  /** As commander takes it: `--start <point>`. */
  readonly syntax: string;
  readonly help: string;
  readonly repeats?: boolean;
  readonly excludes?: readonly (keyof Flags)[];
}

export type CommandName =
  "solve" | "check" | "diff" | "eval" | "minimize" | "fit" | "trace" | "roots" | "linear" | "eigen";

export interface CommandSpec {
  readonly name: CommandName;
  readonly summary: string;
  readonly operands: { readonly name: string; readonly help: string };
  readonly flags: readonly Flag[];
  readonly examples: readonly string[];
}

export function flag(syntax: string, help: string, ...excludes: (keyof Flags)[]): Flag {
  return { syntax, help, excludes };
}

/** A flag that may be given several times. */
export function listFlag(syntax: string, help: string, ...excludes: (keyof Flags)[]): Flag {
  return { syntax, help, excludes, repeats: true };
}

// The operands and flags that several commands share.
export const EQUATIONS = { name: "equations", help: "equations, a file of them, or - for standard input" };
export const START = listFlag("--start <point>", "where to begin: x=1,y=2, or -1,2 in variable order");
export const PARAM = listFlag("--param <values>", "values of parameters and knowns: k=3,n=100,c=[1,2,3]");
export const BOUNDS = listFlag("--bounds <ranges>", "keep unknowns inside ranges: x=0..1,y=0..inf");
export const VARIABLES = listFlag("--variables <names>", "all the unknowns, in the order wanted");
export const JSON_OUTPUT = flag("--json", "print the library's result as JSON");
export const CSV_OUTPUT = flag("--csv", "print CSV", "json");
export const PLOT = flag("--plot <file>", "draw the answer as an SVG file");
export const TABLE = flag("--table", "show every iterate, with the observed order of convergence");
export const TIME_LIMIT = flag("--time-limit <seconds>", "stop after this long");
export const COMPARE = listFlag(
  "--compare <methods>",
  "run each method from the same start",
  "method",
  "csv",
);
export const DECIMAL = flag("--decimal <mark>", "point or comma, if a table's numbers leave it open");
export const COLUMN = listFlag("--column <name=heading>", 'give a column a name: "t=Time (s)", or t=1');
export const DATA = [
  listFlag("--data <table>", "a CSV, JSON or .xlsx file whose columns fill lists by name; or A=matrix.csv"),
  COLUMN,
  DECIMAL,
];
export const POINT = [
  listFlag("--at <point>", "the point: x=1,y=2, or 1,2 in variable order"),
  listFlag("--start <point>", "the same as --at"),
];
export const STOPPING = [
  flag("--tolerance <number>", "the relative accuracy at which to stop"),
  flag("--max-iterations <count>", "the most iterations"),
  TIME_LIMIT,
];
export const ITERATION_OUTPUT = [TABLE, JSON_OUTPUT, CSV_OUTPUT, PLOT];
