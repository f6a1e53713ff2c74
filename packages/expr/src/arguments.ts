// Checks on what callers pass, which the types cannot make for plain JavaScript.
import { ZerosetError } from "./error.js";
import { suggest } from "./suggest.js";

/**
 * Whether the value is an array or a typed array.
 * @internal
 */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/**
 * A wrong argument, as an error message names it.
 * @internal
 */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === "number" || typeof value === "boolean" || value === undefined || value === null) {
    return String(value);
  }
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/**
 * Throws unless the value is an object that can hold values by name.
 * @internal
 */
export function requireRecord(value: unknown, label: string): void {
  if (typeof value === "object" && value !== null && !(Symbol.iterator in value)) return;
  throw new ZerosetError(
    "argument",
    `${label} must be an object such as { x: 1 }, not ${describeValue(value)}.`,
  );
}

/** Throws unless the value is a list of names. */
export function requireNames(value: unknown, label: string): void {
  if (Array.isArray(value) && value.every((name) => typeof name === "string")) return;
  throw new ZerosetError("argument", `${label} must be a list of names.`);
}

/**
 * Refuses anything but an object whose keys are all `known`. `caller` is the public function's name.
 * @internal
 */
export function checkKeys(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    const found = describeValue(options);
    throw new ZerosetError("argument", `The options of ${caller} must be an object, not ${found}.`);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    const hint = suggest(key, known) || ` It takes ${known.join(", ")}.`;
    throw new ZerosetError("argument", `${caller} has no option "${key}".${hint}`);
  }
}
