import type { Wording } from "@zeroset/expr";
import { rounded } from "./table.js";

const DIGITS = 10;

function placeOf(params: Readonly<Record<string, number>>): string {
  return Object.entries(params)
    .map(([name, value]) => `${name} = ${rounded(value, DIGITS)}`)
    .join(", ");
}

export const SWEEP_WARNINGS = {
  fold: (at: Readonly<Record<string, number>>): string =>
    `The solution turns back at a fold at ${placeOf(at)}, so this branch has no points beyond it. Use trace to follow it round.`,
  jump: (from: Readonly<Record<string, number>>, to: Readonly<Record<string, number>>): string =>
    `The solution could not be followed from ${placeOf(from)} to ${placeOf(to)}, so it may be on another branch from there on.`,
  interrupted: "The sweep was stopped before its last point.",
};

export function beyondFold(at: Readonly<Record<string, number>>): Wording {
  return (terms) =>
    `This lies beyond the fold at ${placeOf(at)}. Use ${terms.routine("trace")} to follow the solution round it.`;
}
