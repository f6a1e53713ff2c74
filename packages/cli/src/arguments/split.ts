const OPENERS = "([{";
const CLOSERS = ")]}";

/** Cuts a text at each of the separators that stands outside all brackets, and trims the pieces. */
export function splitTopLevel(text: string, separators: string): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (OPENERS.includes(text[at])) depth++;
    else if (CLOSERS.includes(text[at])) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && separators.includes(text[at])) {
      pieces.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start).trim()];
}

/** What lies inside a pair of brackets that holds the whole text, or undefined if none does. */
export function insideBrackets(text: string, openers = OPENERS): string | undefined {
  if (text === "" || !openers.includes(text[0])) return undefined;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (OPENERS.includes(text[at])) depth++;
    else if (CLOSERS.includes(text[at]) && --depth === 0) {
      return at === text.length - 1 ? text.slice(1, -1).trim() : undefined;
    }
  }
  return undefined;
}

/** The items of a list with commas or semicolons, which may stand in brackets and end in a separator. */
export function listItems(text: string): string[] {
  const items = splitTopLevel(insideBrackets(text.trim()) ?? text, ",;");
  return items.length > 1 && items.at(-1) === "" ? items.slice(0, -1) : items;
}

/** The rows of a matrix typed as `a, b; c, d` or `[[a, b], [c, d]]`, each still as text. */
export function matrixRows(text: string): string[] {
  const square = (piece: string): string | undefined => insideBrackets(piece, "[{");
  return splitTopLevel(square(text.trim()) ?? text, ";\n").flatMap((line) => {
    const items = splitTopLevel(line, ",").filter((item) => item !== "");
    const rows = items.flatMap((item) => square(item) ?? []);
    return rows.length === items.length ? rows : [line];
  });
}
