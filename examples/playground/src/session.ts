import type { SolveMethod } from "zeroset";

export type Method = SolveMethod | "fixed-point" | "compare";

export const METHOD_NAMES: Record<Method, string> = {
  auto: "Automatic",
  newton: "Newton",
  broyden: "Broyden",
  "steepest-descent": "Steepest descent",
  "trust-region": "Trust region",
  "levenberg-marquardt": "Levenberg-Marquardt",
  homotopy: "Homotopy",
  "fixed-point": "Fixed-point iteration",
  compare: "Compare three",
};

/** All that the user has chosen. A link carries the whole of it. */
export interface Session {
  readonly system: string;
  readonly method: Method;
  /** Text by unknown. Names that the system lacks are ignored, so that the system can be edited freely. */
  readonly start: ReadonlyMap<string, string>;
  /** The inputs whose sliders have been moved. */
  readonly params: ReadonlyMap<string, number>;
  /** The range that the plot shows of each unknown. If empty, the plot fits the path and the roots near it. */
  readonly view: ReadonlyMap<string, readonly [number, number]>;
  /** Derivatives worked by hand, by `claimKey`. */
  readonly claims: ReadonlyMap<string, string>;
}

export const BLANK: Session = {
  system: "",
  method: "auto",
  start: new Map(),
  params: new Map(),
  view: new Map(),
  claims: new Map(),
};

export function claimKey(row: number, variable: string): string {
  return `${row + 1}.${variable}`;
}

export function isMethod(text: string): text is Method {
  return Object.hasOwn(METHOD_NAMES, text);
}

/** The fragment of a link, which a browser never sends to the server. */
export function toFragment({ system, method, start, params, view, claims }: Session): string {
  const fields = new URLSearchParams({ system, method });
  for (const [name, text] of start) fields.set(`start.${name}`, text);
  for (const [name, value] of params) fields.set(`param.${name}`, String(value));
  for (const [name, range] of view) fields.set(`view.${name}`, range.join("_"));
  for (const [key, text] of claims) fields.set(`check.${key}`, text);
  return `#${fields.toString()}`;
}

/** The session in a link, if it holds one. Parts that make no sense are dropped. */
export function fromFragment(fragment: string): Session | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const system = fields.get("system");
  if (system === null) return undefined;
  const method = fields.get("method") ?? "";
  const group = (prefix: string): [string, string][] =>
    [...fields]
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, text]) => [key.slice(prefix.length), text]);
  const ranges = group("view.").flatMap(([name, text]) => {
    const [low, high] = text.split("_").map(Number);
    return low < high && Number.isFinite(high - low) ? [[name, [low, high]] as const] : [];
  });
  return {
    system: system.replace(/\r\n?/g, "\n"),
    method: isMethod(method) ? method : "auto",
    start: new Map(group("start.")),
    params: new Map(
      group("param.")
        .map(([name, text]) => [name, Number(text)] as const)
        .filter(([, value]) => Number.isFinite(value)),
    ),
    view: new Map(ranges),
    claims: new Map(group("check.")),
  };
}
