// LaTeX declares nothing, so what the language needs declared is inferred.
import { ZerosetError } from "../error.js";
import { freeVariables } from "../evaluate/flatten.js";
import type { Usage } from "./name-reader.js";

/** The lines, led by `param` for each list and each size of a range, and by `var` for each indexed unknown. */
export function withDeclarations(lines: readonly string[], usage: Usage): string[] {
  const isParam = (line: string): boolean =>
    /^[^ []+ = \[/.test(line) || usage.limits.has(/^(\S+) = \d+$/.exec(line)?.[1] ?? "");
  const params = lines.filter(isParam).map((line) => `param ${line}`);
  const equations = lines.filter((line) => !isParam(line));
  const hasElements =
    equations.some((line) => line.includes("[")) && equations.some((line) => line.includes(" = "));
  return [...params, ...(hasElements ? indexedUnknowns(params, equations) : []), ...equations];
}

/** Each runs from the least subscript that it is given to the greatest. Nothing is declared while a size has no value. */
function indexedUnknowns(params: readonly string[], equations: readonly string[]): string[] {
  const terms = equations.map((line) => {
    const [, loops = "", equation] = /^(?:for (.*?): )?(.*)$/.exec(line) ?? [];
    const sides = `(${equation.replace(" = ", ") - (")})`;
    return loops === "" ? sides : `sum(${loops}: ${sides})`;
  });
  const extents = new Map<string, [number, number][]>();
  for (const element of namesIn([...params, terms.join(" + ")].join("\n"))) {
    const [name, ...subscripts] = element.replace("]", "").split(/[[,]/);
    if (subscripts.length === 0 || params.some((line) => line.startsWith(`param ${name} `))) continue;
    const known = extents.get(name);
    extents.set(
      name,
      subscripts
        .map(Number)
        .map((at, k) => [Math.min(at, known?.[k]?.[0] ?? at), Math.max(at, known?.[k]?.[1] ?? at)]),
    );
  }
  return [...extents].map(
    ([name, ranges]) => `var ${name}[${ranges.map((range) => range.join("..")).join(", ")}]`,
  );
}

function namesIn(expression: string): string[] {
  try {
    return freeVariables(expression);
  } catch (error) {
    // Whoever is given the text will say what is wrong with it.
    if (error instanceof ZerosetError) return [];
    throw error;
  }
}
