/**
 * What a `call` node calls: `interp` or `spline` over a table, or a function of the caller's.
 * @internal
 */
export interface Callee {
  readonly name: string;
  /** The two lists of a table, each by its name or as its numbers. A function of the caller's has none. */
  readonly lists: readonly (string | readonly number[])[];
  /** The arguments that it is differentiated by, counted from 0, ascending. Empty for its value. */
  readonly by: readonly number[];
  /** Asks for an estimate of the noise in that value, in its place. */
  readonly noise?: true;
}

/**
 * A call as text, given that of its arguments. The derivative of a table has its order as a last argument.
 * @internal
 */
export function formatCall({ name, lists, by }: Callee, args: string): string {
  const table = lists.map((list) => (typeof list === "string" ? list : `[${list.join(", ")}]`));
  return `${name}(${[args, ...table, ...(by.length > 0 ? [by.length] : [])].join(", ")})`;
}
