import { NONE, suggest, ZerosetError, type BoundSystem } from "@zeroset/expr";
import { namesIn, type ModelOptions } from "../options.js";

/** The most columns that a message lists. */
const LISTED = 20;

/** The name that stands alone on the left of the only equation, if one does. */
export function loneLeftName({ graph, equations }: BoundSystem): string | undefined {
  const { left, right } = equations[0].equation;
  return equations.length === 1 && right !== NONE && graph.op(left) === "symbol"
    ? graph.name(left)
    : undefined;
}

/** Refuses names that are most likely misspelt columns, and warns of those that may be. */
export function checkNames(
  system: BoundSystem,
  columns: readonly string[],
  given: readonly string[],
  { start }: ModelOptions,
): string[] {
  const { declarations } = system.tree;
  const isEquation = system.equations[0].equation.right !== NONE;
  const { symbols } = system.dependence;
  const isClaimed = (name: string): boolean => declarations.has(name) || given.includes(name);
  const read = columns.filter((name) => symbols.has(name) && !isClaimed(name));
  const unread = columns.filter((name) => !symbols.has(name));
  const listing = (): string => ` The columns are: ${columns.slice(0, LISTED).join(", ")}.`;
  const warnings = columns
    .filter((name) => symbols.has(name) && isClaimed(name))
    .map((name) => `"${name}" is taken as a parameter, so the column of that name is not read.`);

  const lacksInput = read.length < 2 && unread.length > 0;
  const hasNamedStart = namesIn(start).length > 0;
  const guessed = [...symbols].filter(
    (name) => !columns.includes(name) && !isClaimed(name) && system.roleOf(name) === "unknown",
  );
  for (const name of guessed) {
    const hint = suggest(name, unread);
    const doubts = [hint !== "", lacksInput, hasNamedStart].filter(Boolean).length;
    if (doubts >= 2 || (name === loneLeftName(system) && lacksInput)) {
      const message = `"${name}" is not a column of the data.${hint || listing()} If it is a parameter, give it a start.`;
      throw new ZerosetError("unknown-name", message);
    }
    if (hint || hasNamedStart)
      warnings.push(`"${name}" is not a column and has no start, so it is fitted from 1.${hint}`);
  }
  if (read.length === 0) throw new ZerosetError("data", `The model reads no column of the data.${listing()}`);
  // With no input the model is a constant, which determines one parameter at most.
  if (lacksInput && guessed.length > 1 && isEquation) {
    const question = `Is one of ${guessed.toSorted().join(", ")} meant to be a column?`;
    const message = `The model reads no column but "${read[0]}". ${question}${listing()} If they are all parameters, give them a start.`;
    throw new ZerosetError("unknown-name", message);
  }
  if (lacksInput && !isEquation) {
    warnings.push(
      `The model has no "=", so it is fitted to zero. Did you mean to begin with "${unread[0]} ="?`,
    );
  }
  return warnings;
}
