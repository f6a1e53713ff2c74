// Which derivatives the caller wants.
import { ZerosetError, isList, requireRecord, suggest, type SystemInput, type Unknowns } from "@zeroset/expr";
import { badOption } from "../iteration/options.js";
import { inputNamed, type InputEntry } from "../model/inputs.js";
import type { SensitivityOptions } from "./types.js";

/** The most derivatives that are kept: 400 MB of them. */
const MAX_DERIVATIVES = 50_000_000;

export function checkSelection({ of, wrt, uncertainty = {} }: SensitivityOptions): void {
  for (const [option, names] of Object.entries({ of, wrt })) {
    const isNames = Array.isArray(names) && names.every((name) => typeof name === "string");
    if (names !== undefined && !isNames) throw badOption(option, "a list of names", names);
  }
  requireRecord(uncertainty, "uncertainty");
  for (const [name, given] of Object.entries<unknown>(uncertainty)) {
    const spreads: unknown[] = isList(given) ? Array.from(given) : [given];
    const bad = spreads.findIndex(
      (spread) => !(typeof spread === "number" && spread >= 0 && spread < Infinity),
    );
    if (bad >= 0) throw badOption(`uncertainty.${name}`, "a number, 0 or more", spreads[bad]);
  }
}

/** Those asked for, and those that are uncertain: leaving one out would understate the standard errors. */
export function chooseInputs(
  all: readonly SystemInput[],
  { wrt, uncertainty = {} }: SensitivityOptions,
): SystemInput[] {
  const named = new Set([
    ...(wrt ?? []).map((name) => inputNamed(all, name, "wrt")),
    ...Object.keys(uncertainty).map((name) => inputNamed(all, name, "uncertainty")),
  ]);
  const chosen = all.filter(
    (input) => named.has(input) || (input.uncertainty ?? 0) > 0 || (!wrt && !input.structural),
  );
  const fixed = chosen.find(({ structural }) => structural);
  if (fixed)
    throw new ZerosetError(
      "argument",
      `There is no derivative by "${fixed.name}", since a range, a subscript or a table reads it.`,
    );
  return chosen;
}

/** The standard uncertainty of each entry. The entries of one list stand together, in order. */
export function uncertaintiesOf(
  entries: readonly InputEntry[],
  { uncertainty = {} }: SensitivityOptions,
): number[] {
  const given = new Map(Object.entries<number | ArrayLike<number>>(uncertainty));
  let offset = 0;
  return entries.map(({ name, input }, k) => {
    offset = k > 0 && entries[k - 1].input === input ? offset + 1 : 0;
    const spread = given.get(name) ?? given.get(input.name) ?? input.uncertainty ?? 0;
    if (typeof spread === "number") return spread;
    const length = input.shape.reduce((product, size) => product * size, 1);
    if (spread.length === length) return spread[offset];
    throw new ZerosetError(
      "shape",
      `"${input.name}" has ${length} values, but its uncertainty has ${spread.length}.`,
    );
  });
}

/** Refuses a name such as `c[9]` that is no entry of its list. */
export function requireEntries(
  entries: readonly InputEntry[],
  { wrt = [], uncertainty = {} }: SensitivityOptions,
): void {
  const stray = [...wrt, ...Object.keys(uncertainty)].find(
    (name) => name.includes("[") && !entries.some((entry) => entry.name === name),
  );
  if (stray !== undefined) throw new ZerosetError("index", `There is no entry ${stray}.`);
}

/** Positions among the unknowns followed by the `let`s. An indexed name stands for all its elements. */
export function chooseResults(
  unknowns: Unknowns,
  outputs: readonly string[],
  { of }: SensitivityOptions,
): Int32Array {
  if (!of) return Int32Array.from({ length: unknowns.count + outputs.length }, (_, k) => k);
  const chosen = new Int32Array(unknowns.count + outputs.length);
  const isChosen = new Uint8Array(chosen.length);
  let count = 0;
  for (const name of of) {
    const isMeant = (output: string): boolean => output === name || output.startsWith(`${name}[`);
    const found =
      unknowns.positionsOf(name) ??
      outputs.flatMap((output, k) => (isMeant(output) ? unknowns.count + k : []));
    if (found.length === 0) {
      const advice = suggest(name, [...unknowns.names, ...outputs]);
      throw new ZerosetError("unknown-name", `"${name}" is neither an unknown nor a let.${advice}`);
    }
    for (const position of found) {
      if (isChosen[position] === 0) chosen[count++] = position;
      isChosen[position] = 1;
    }
  }
  return chosen.subarray(0, count);
}

export function requireRoom(results: number, inputs: readonly SystemInput[]): void {
  const columns = inputs.reduce((sum, { value }) => sum + (typeof value === "number" ? 1 : value.length), 0);
  if (results * columns <= MAX_DERIVATIVES) return;
  const size = `${results} results by ${columns} inputs make more than ${MAX_DERIVATIVES} derivatives.`;
  throw new ZerosetError(
    "limit",
    (terms) => `${size} Narrow them with ${terms.option("of")} or ${terms.option("wrt")}.`,
  );
}
