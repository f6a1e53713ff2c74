/** Items of a list written at a time, so that no one string has to hold a huge result. */
const SLICE = 4096;

/**
 * A value as JSON on one line, in pieces. Typed arrays become arrays. JSON has no NaN or infinities, and
 * `null` passes for 0 in arithmetic, so they are written as the strings "NaN", "Infinity" and "-Infinity".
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
      if (field === undefined) continue;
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

/** The same as `jsonPieces`, in one piece. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, inJson);
}

function inJson(_key: string, item: unknown): unknown {
  if (typeof item === "number") return Number.isFinite(item) ? item : String(item);
  return item instanceof Float64Array ? Array.from(item) : item;
}

function* itemPieces(items: unknown[] | Float64Array, follows: boolean): Generator<string> {
  if (typeof items[0] !== "object") {
    yield (follows ? "," : "") + toJson(items).slice(1, -1);
    return;
  }
  for (let k = 0; k < items.length; k++) {
    if (follows || k > 0) yield ",";
    yield* jsonPieces(items[k]);
  }
}

function isList(value: unknown): value is unknown[] | Float64Array {
  return Array.isArray(value) || value instanceof Float64Array;
}
