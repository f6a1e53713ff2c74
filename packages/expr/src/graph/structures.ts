/**
 * Nodes that are not operators. A flat graph holds only operators and the first four.
 *
 * - `number`, `symbol`: a literal and a name. `pi`, `e`: the constants, once no user's name hides them.
 * - `input`: argument number `payload` of a template.
 * - `index`: the value of loop index number `payload`.
 * - `element`: the element of family `payload` at the `subscript` list a. A list node holds a, then the rest in b.
 * - `alias`: element a of an indexed `let`, which stands for b once its subscripts prove to be in range.
 * - `column`: row a of the data column named `payload`.
 * - `sum`, `prod`: of c, as index number `payload` runs from a to b.
 */
export const STRUCTURES = [
  "number",
  "symbol",
  "pi",
  "e",
  "input",
  "index",
  "element",
  "subscript",
  "alias",
  "column",
  "sum",
  "prod",
] as const;
