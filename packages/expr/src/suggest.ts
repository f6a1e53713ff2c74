/** Whether two words differ by at most one inserted, dropped, changed or swapped letter. */
export function withinOneEdit(first: string, second: string): boolean {
  if (Math.abs(first.length - second.length) > 1) return false;
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const [a, b] = [first.slice(at), second.slice(at)];
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return swapped || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
}

/** The name as a product of known names, as in `x2x3`. */
function asProduct(name: string, known: ReadonlySet<string>): string | undefined {
  if (name.length > 64) return undefined;
  // readings[k] spells the first k characters.
  const readings: (string | undefined)[] = [""];
  for (let end = 1; end <= name.length; end++) {
    for (let start = 0; start < end && readings[end] === undefined; start++) {
      const [head, factor] = [readings[start], name.slice(start, end)];
      if (head !== undefined && factor !== name && known.has(factor)) {
        readings[end] = head ? `${head}*${factor}` : factor;
      }
    }
  }
  return readings[name.length];
}

/** What a mistyped name may have meant: a product of known names, or one of them. */
export function likelyMeaning(name: string, candidates: Iterable<string>): string | undefined {
  const known = new Set(candidates);
  known.delete(name);
  const lower = name.toLowerCase();
  const names = [...known];
  return (
    names.find((other) => other.toLowerCase() === lower) ??
    asProduct(name, known) ??
    names.find(
      (other) => Math.max(name.length, other.length) > 2 && withinOneEdit(lower, other.toLowerCase()),
    )
  );
}

/**
 * A sentence to append to an error about a name, or "" if no candidate is near.
 * @example
 * suggest("Tinff", ["Tinf", "Q"]); // ' Did you mean "Tinf"?'
 */
export function suggest(name: string, candidates: Iterable<string>): string {
  const meaning = likelyMeaning(name, candidates);
  return meaning === undefined ? "" : ` Did you mean "${meaning}"?`;
}
