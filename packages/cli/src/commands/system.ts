// What every command on equations reads: their text, and the flags and data that give values to their names.
import type { NameInfo, Params } from "@zeroset/expr";
import { refuseFlags, systemOptions, type SystemOptions } from "../arguments/options.js";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { withEquations } from "../input/equations.js";
import { namesIn } from "../input/function.js";
import type { Slot } from "../table/data-values.js";
import { wordsOf } from "../table/headings.js";

/** Runs a command on its equations. `options.params` holds the values from `--data` too. */
export function withSystem(
  request: Request,
  command: (system: string[], options: SystemOptions) => Promise<number>,
): Promise<number> {
  const { flags } = request;
  if (flags.data === undefined && flags.batch === undefined)
    refuseFlags(flags, ["column", "decimal"], "goes with a table: --data or --batch");
  const options = systemOptions(flags);
  return withEquations(request, async (system) => {
    if (flags.data === undefined) return command(system, options);
    return command(system, {
      ...options,
      params: { ...(await dataFor(system, options, request)), ...options.params },
    });
  });
}

async function dataFor(system: string[], { params }: SystemOptions, request: Request): Promise<Params> {
  const { readData } = await import("../table/data.js");
  const { values } = await readData(request, {
    words: wordsOf(system),
    slots: (offered) =>
      namesIn(system, [...offered, ...namesOf(params)]).flatMap((info) => paramSlot(info, params)),
  });
  return Object.fromEntries(values);
}

/** How data may fill a name as a parameter, if they may. `--param` goes before them. */
export function paramSlot({ name, role, subscripts, hasValue }: NameInfo, params: Params = {}): Slot[] {
  const isParam = role === "param" || role === "known" || (role === "undeclared" && subscripts > 0);
  if (!isParam || Object.hasOwn(params, name)) return [];
  return [
    { name, kind: subscripts === 0 ? "number" : subscripts === 1 ? "list" : "matrix", isRequired: !hasValue },
  ];
}
