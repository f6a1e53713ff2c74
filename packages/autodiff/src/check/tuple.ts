const OPENING = /^(?:\\left\s*)?(?:[([<⟨]|\\langle)/;
const CLOSING = /(?:\\right\s*)?(?:[)\]>⟩]|\\rangle)$/;

/** The entries of a vector written as (a, b), [a, b] or <a, b>, also in LaTeX. Anything else comes back as it is. */
export function splitTuple(claim: unknown): unknown {
  const text = typeof claim === "string" ? claim.trim() : "";
  if (!OPENING.test(text) || !CLOSING.test(text)) return claim;
  const inner = text.replace(OPENING, "").replace(CLOSING, "");
  const entries: string[] = [];
  let [depth, from] = [0, 0];
  // In LaTeX, "\," is a space.
  for (const { 0: mark, index } of inner.matchAll(/\\,|[()[\]{},]/g)) {
    if (mark === "," && depth === 0) {
      entries.push(inner.slice(from, index));
      from = index + 1;
    }
    depth += "([{".includes(mark) ? 1 : ")]}".includes(mark) ? -1 : 0;
    if (depth < 0) return claim;
  }
  // An entry with no command of its own is still LaTeX, in which xy is a product.
  const marker = text.includes("\\") ? "\\," : "";
  return [...entries, inner.slice(from)].map(
    (entry) => (OPENING.test(entry.trim()) && entry.includes(",") ? "" : marker) + entry.trim(),
  );
}
