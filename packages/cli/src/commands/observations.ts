// The data of a fit.
import { parseSystem, type NameInfo, type Params } from "@zeroset/expr";
import type { FitOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { readData } from "../table/data.js";
import type { DataValue, Slot } from "../table/data-values.js";
import { isConstant, wordsOf } from "../table/headings.js";
import { quote } from "../table/notation.js";
import { paramSlot } from "./system.js";

export interface Observations {
  /** The columns that the model reads. The others are there but empty, so that messages can mention them. */
  readonly data: Record<string, number[]>;
  /** Those of `--param`, and the lists that the data hold. */
  readonly params: Params;
  /** How to read a column that is not read, if some name of the model may have been meant for it. */
  readonly advice: string | undefined;
}

export async function readObservations(
  model: string[],
  options: FitOptions,
  request: Request,
): Promise<Observations> {
  const weights = typeof options.weights === "string" ? [options.weights] : [];
  const parameters = [
    ...namesOf(options.start, options.params, options.bounds),
    ...(options.variables ?? []),
  ];
  const isData = (name: string): boolean => !parameters.includes(name);
  let slots: Slot[] = [];
  const slotsOf = (info: NameInfo): Slot[] => {
    const { name, role, subscripts, hasValue } = info;
    const isObserved = (role === "undeclared" || role === "constant") && subscripts === 0;
    if (isObserved) return isData(name) ? [observed(name)] : [];
    return subscripts > 0 || !hasValue ? paramSlot(info, options.params) : [];
  };
  const { values, unread } = await readData(request, {
    words: [...wordsOf(model), ...weights].filter(isData),
    slots(offered) {
      const { names } = parseSystem(model, { given: [...offered, ...parameters] });
      const others = weights.filter((name) => !names.some((info) => info.name === name));
      return (slots = [...names.flatMap(slotsOf), ...others.map(observed)]);
    },
  });
  const columns = slots.filter(({ kind }) => kind === "observations").map(({ name }) => name);
  const read = [...values];
  const empty = unread.map((heading): [string, DataValue] => [heading, []]);
  const open = columns.filter((name) => !values.has(name) && !isConstant(name));
  return {
    data: Object.fromEntries([
      ...empty,
      ...read.filter(([name]) => columns.includes(name)),
    ]) as Observations["data"],
    params: { ...Object.fromEntries(read.filter(([name]) => !columns.includes(name))), ...options.params },
    advice: columnAdvice(open, unread),
  };
}

function observed(name: string): Slot {
  return { name, kind: "observations", isRequired: false };
}

/** A column is most often meant by its initial, as "Time" is by t. */
function columnAdvice(names: readonly string[], unread: readonly string[]): string | undefined {
  if (names.length === 0 || unread.length === 0) return undefined;
  const pairs = unread.flatMap((heading) => names.map((name) => ({ name, heading })));
  const { name, heading } =
    pairs.find((pair) => pair.heading.toLowerCase().startsWith(pair.name.toLowerCase())) ??
    (names.length === 1 ? pairs[0] : { name: "NAME", heading: unread[0] });
  return `If the model should read the column ${quote(heading)}, use --column "${name}=${heading}".`;
}
