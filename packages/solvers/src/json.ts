/** Items of a list written at a time, so that no one string has to hold a huge result. */
const SLICE = 4096;

/**
 * A result as JSON on one line, as the command's `--json` prints it. Typed arrays become arrays. JSON has no NaN
 * or infinities, and `null` passes for 0 in arithmetic, so they become "NaN", "Infinity" and "-Infinity".
 * @example
 * JSON.parse(toJson(solve("x^2 = 4"))).x; // [2]
 */
export function toJson(value: unknown): string {
  return JSON.stringify(value, inJson);
}

/**
 * The text of `toJson` in pieces, for a result too large for one string.
 * @example
 * for (const piece of jsonPieces(result)) stream.write(piece);
 */
export function* jsonPieces(value: unknown): Generator<string> {
  if (isList(value)) {
    yield "[";
    for (let from = 0; from < value.length; from += SLICE) {
      yield* itemPieces(value.slice(from, from + SLICE), from > 0);
    }
    yield "]";
  } else if (
    typeof value === "object" &&
    value !== null &&
    !("toJSON" in value && typeof value.toJSON === "function")
  ) {
    let separator = "";
    yield "{";
    for (const key of Object.keys(value)) {
      const field: unknown = Reflect.get(value, key);
      if (field === undefined || typeof field === "function") continue;
      yield `${separator}${JSON.stringify(key)}:`;
      if (typeof field === "number") yield JSON.stringify(inJson(key, field));
      else yield* jsonPieces(field);
      separator = ",";
    }
    yield "}";
  } else {
    yield toJson(value);
  }
}

function inJson(_key: string, item: unknown): unknown {
  if (typeof item === "number") return Number.isFinite(item) ? item : String(item);
  return isList(item) && !Array.isArray(item) ? Array.from(item) : item;
}

function* itemPieces(items: List, follows: boolean): Generator<string> {
  if (typeof items[0] !== "object") {
    yield (follows ? "," : "") + toJson(items).slice(1, -1);
    return;
  }
  for (let k = 0; k < items.length; k++) {
    if (follows || k > 0) yield ",";
    yield* jsonPieces(items[k]);
  }
}

/** Any typed array behaves as this one does. */
type List = unknown[] | Float64Array;

function isList(value: unknown): value is List {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
