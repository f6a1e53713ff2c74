/** Numbers by name. The name of an indexed unknown takes one number for all its elements, or a list. */
export type NamedValues = Readonly<Record<string, number | ArrayLike<number>>>;

/** Values for the unknowns: by name, or as a list in variable order. */
export type Point = NamedValues | ArrayLike<number>;

/** Values for parameters, by name. */
export type Params = Readonly<Record<string, number>>;

/** `[lower, upper]` by name. The name of an indexed unknown covers all its elements. */
export type Bounds = Readonly<Record<string, readonly [number, number] | readonly number[]>>;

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
