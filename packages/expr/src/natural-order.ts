import { WORK_PER_NAME, checkpoint } from "./checkpoint.js";

/**
 * Sorts names as a reader would: x1, x2, x10, y.
 * @internal
 */
export function inNaturalOrder(names: readonly string[]): string[] {
  // A run of digits sorts by its length first.
  const keyed = names.map((name) => {
    checkpoint(WORK_PER_NAME);
    return {
      name,
      key: name.toLowerCase().replace(/\d+/g, (digits) => `0${String.fromCharCode(digits.length)}${digits}`),
    };
  });
  keyed.sort((a, b) => ((a.key === b.key ? a.name < b.name : a.key < b.key) ? -1 : 1));
  return keyed.map(({ name }) => name);
}
