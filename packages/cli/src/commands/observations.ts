// The data of a fit.
import type { FitOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { namesOf } from "../arguments/values.js";
import { namesInText } from "../input/names.js";
import { readData } from "../table/data.js";
import type { Slot } from "../table/data-values.js";
import { wordsOf } from "../table/headings.js";
import { quote } from "../table/notation.js";

export interface Observations {
  /** The columns that the model reads. The others are there but empty, so that messages can mention them. */
  readonly data: Record<string, number[]>;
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
  const candidates = (offered: readonly string[]): string[] => [
    ...new Set([...namesInText(model, [...offered, ...parameters]).free.filter(isData), ...weights]),
  ];
  const { values, unread } = await readData(request, {
    words: [...wordsOf(model), ...weights].filter(isData),
    slots: (offered) =>
      candidates(offered).map((name): Slot => ({ name, kind: "observations", isRequired: false })),
  });
  const open = candidates([...values.keys()]).filter((name) => !values.has(name));
  return {
    data: Object.fromEntries([...unread.map((heading) => [heading, []]), ...values]) as Record<
      string,
      number[]
    >,
    advice: columnAdvice(open, unread),
  };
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
