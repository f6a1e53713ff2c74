/**
 * Values by name. TypeScript gives an interface no index signature, and lets one pass for a record only if the
 * record's values are `any`. They are checked when they are read.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing narrower takes an interface
export type ByName<Value> = Readonly<Record<string, Value>> | Readonly<Record<string, any>>;

/** Numbers by name. The name of an indexed unknown takes one number for all its elements, or a list. */
export type NamedValues = Readonly<Record<string, number | ArrayLike<number>>>;

/** Values for the unknowns: by name, or as a list in variable order. */
export type Point = ByName<number | ArrayLike<number>> | ArrayLike<number>;

/** A number, a list, a matrix as a list of rows, or a constant as text, such as "1/3", which proofs take exactly. */
export type ParamValue = number | string | ArrayLike<number | string | ArrayLike<number | string>>;

/** Values for parameters and knowns, by name. */
export type Params = ByName<ParamValue>;

/** `[lower, upper]` by name. The name of an indexed unknown covers all its elements. */
export type Bounds = ByName<readonly [number, number] | readonly number[]>;

/**
 * The unknowns of a system, in variable order.
 * @internal
 */
export interface Unknowns {
  readonly count: number;
  /** Built on first use, since there may be millions. */
  readonly names: string[];
  nameOf(position: number): string;
  /** The positions that a name covers: one, all the elements of an indexed unknown, or undefined. */
  positionsOf(name: string): readonly number[] | undefined;
}
