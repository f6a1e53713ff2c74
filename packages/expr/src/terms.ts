/** What a front end calls the things that advice points to: the command line says `--max-iterations`. */
export interface Terms {
  /** An option, such as "maxIterations". */
  option(name: string): string;
  /** One value of an option, such as the method "auto". */
  choice(option: string, value: string): string;
  /** A function of the library, such as "checkJacobian". */
  routine(name: string): string;
  /** An entry of a matrix, counted from 0. */
  entry(matrix: string, row: number, column: number): string;
}

/** A message, in the terms of whoever shows it. */
export type Wording = (terms: Terms) => string;

/** @internal */
export const LIBRARY_TERMS: Terms = {
  option: (name) => name,
  choice: (option, value) => `the ${option} "${value}"`,
  routine: (name) => name,
  entry: (matrix, row, column) => `${matrix}[${row}][${column}]`,
};

const wordings = /* @__PURE__ */ new WeakMap<object, Wording>();

/**
 * Lets `messageIn` word the message of a result or an error again.
 * @internal
 */
export function keepWording<Subject extends object>(subject: Subject, wording: Wording): Subject {
  wordings.set(subject, wording);
  return subject;
}

/** The message of a result or an error, with its advice in the terms of your own interface. */
export function messageIn(subject: { readonly message: string }, terms: Partial<Terms>): string {
  return wordings.get(subject)?.({ ...LIBRARY_TERMS, ...terms }) ?? subject.message;
}
