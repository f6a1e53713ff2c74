// Finds the equations of a display, whatever lays them out.
import { depthChange, type Token } from "./tokens.js";

const ENDS_ROW = new Set(["\\\\", ",", ";", "$$", "\\land", "and"]);
/** These may part two equations, or only line one up. */
const MAY_END_ROW = new Set(["\n", "\\quad", "&"]);
const JOINS = new Set(["+", "-", "*", "/", "="]);
const INEQUALITIES = new Set(["<", ">", "\\le", "\\ge", "\\ne"]);
/** Words that introduce a condition or a range. */
export const LEADS_IN = /^(if|for|when|where|with)$/;

/** A stretch of tokens, and the mark before it. */
interface Cell {
  readonly after: string;
  readonly tokens: Token[];
}

/** Whether the first row of the environment at `start` is a value and its condition, and so no equation. */
function isPiecewise(tokens: readonly Token[], start: number): boolean {
  if (!/^(d?cases|array|matrix)$/.test(tokens[start].text)) return false;
  let isCondition = false;
  for (let k = start + 1, depth = 0; k < tokens.length && depth >= 0; depth += depthChange(tokens[k++])) {
    const { text } = tokens[k];
    if (depth > 0) continue;
    if (text === "\\\\" || (text === "=" && !isCondition)) return false;
    if (INEQUALITIES.has(text) || LEADS_IN.test(text)) return true;
    isCondition ||= text === "&" && tokens.at(k + 1)?.text !== "=";
  }
  return false;
}

/** Cuts at every mark outside brackets that may end a row. What only wraps the equations is dropped. */
function cellsOf(tokens: readonly Token[]): Cell[] {
  const cells: Cell[] = [{ after: "\\\\", tokens: [] }];
  let [depth, wrappers, isDisplay] = [0, 0, false];
  for (let k = 0; k < tokens.length; k++) {
    const token = tokens[k];
    const { kind, text } = token;
    const cell = cells[cells.length - 1].tokens;
    const isBraceOfCases = text === "\\{" && tokens.slice(k + 1, k + 3).some((next) => next.kind === "begin");
    if (isBraceOfCases || (text === "\n" && depth > 0)) continue;
    const opens =
      text === "\\displaylines" || (kind === "begin" && cell.length === 0 && !isPiecewise(tokens, k));
    const closes = wrappers > 0 && (kind === "end" || text === "}");
    if (depth === 0 && (opens || closes)) {
      if (text === "\\displaylines") k++;
      wrappers += opens ? 1 : -1;
      cells.push({ after: "\\\\", tokens: [] });
    } else if (depth === 0 && (ENDS_ROW.has(text) || MAY_END_ROW.has(text) || LEADS_IN.test(text))) {
      if (text === "$$") isDisplay = !isDisplay;
      // After an operator the formula goes on.
      if (JOINS.has(cell.at(-1)?.text ?? "")) continue;
      // Outside a display, a line is an equation, as in the language.
      const endsLine = text === "\n" && !isDisplay && wrappers === 0;
      cells.push({ after: endsLine || LEADS_IN.test(text) ? "\\\\" : text, tokens: [] });
    } else {
      depth += depthChange(token);
      cell.push(token);
    }
  }
  return cells;
}

function hasEquals(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.some((token) => (depth += depthChange(token)) === 0 && token.text === "=");
}

/** The tokens of each equation. Each item of a list, as in `i = 1, \dots, n`, is a row too. */
export function rowsOf(tokens: readonly Token[]): Token[][] {
  const rows: Token[][] = [];
  const cells = cellsOf(tokens);
  let marks: string[] = [];
  let isEquation = false;
  cells.forEach(({ after, tokens: cell }, k) => {
    marks.push(after);
    if (cell.at(-1)?.text === ".") cell.pop();
    if (cell.length === 0) return;
    const row = rows.at(-1);
    const next = cells.at(k + 1);
    const bringsEquals = hasEquals(cell) || (next?.after === "&" && next.tokens.at(0)?.text === "=");
    const isHard = marks.some((mark) => ENDS_ROW.has(mark));
    // A long equation goes on in a row that begins with an operator.
    const goesOn = isHard
      ? isEquation && !bringsEquals && JOINS.has(cell[0].text) && !marks.includes(",")
      : !(isEquation && bringsEquals);
    if (row !== undefined && (cell[0].text === "=" || goesOn)) for (const token of cell) row.push(token);
    else {
      rows.push(cell);
      isEquation = false;
    }
    isEquation ||= hasEquals(cell);
    marks = [];
  });
  return rows;
}
