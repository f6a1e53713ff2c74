// LaTeX as tokens, without what only changes its look.
import type { Source } from "../syntax/source.js";
import { greekName } from "./names.js";
import { IGNORED, SPELLINGS, UNMARKED } from "./vocabulary.js";

export interface Token {
  /** A `letter` is one symbol, such as x or \theta. A `word` is upright text, and an `operator` a function's name. */
  readonly kind: "number" | "letter" | "word" | "operator" | "begin" | "end" | "mark";
  readonly text: string;
  readonly start: number;
  /** What stands before it: nothing, blanks that TeX ignores, or a space that it shows. */
  readonly gap: "none" | "blank" | "space";
}

const SKIPPED = /[^\S\n]+|%.*|\\(?:label|tag\*?|color|textcolor|phantom)\s*\{[^{}]*\}/y;
const SPACE = /~|\\[ ,:;>]|\\(?:enspace|thinspace|space)\b|\\hspace\s*\{[^{}]*\}/y;
const NUMBER = /(?:\d+(?:\\,\d{3}(?!\d))*(?:(?:\.(?=\d)|\{,\}(?=\d))\d+)?|\.\d+)(?:[eE][-+]?\d+)?/y;
const ENVIRONMENT = /\\(begin|end)\s*\{([a-zA-Z]+)\*?\}/y;
const COLUMNS = /\s*\{(?:[^{}]|\{[^{}]*\})*\}/y;
const UPRIGHT =
  /\\(operatorname\*?|text(?:rm|it|bf)?|mbox|math(?:rm|it|bf|sf))\s*\{((?:[^{}\\^=+]|\\[_$%#&{} ])*)\}/y;
/** MathLive wraps a function's name twice. */
const WRAPPED_OPERATOR = /\\operatorname\s*\{\s*\\mathrm\s*\{(\w+)\}\s*\}/y;
const FENCE = /\\m?(left|right)(?![a-zA-Z])\s*(\||\\vert\b|\.)?/y;
const ROW_END = /\\\\(?:\[[\d.]+[a-z]{2}\])?/y;
const MARK = /\\[a-zA-Z]+|\\.|\.\.\.|\$\$|[<>]=|[^]/uy;

export function tokenize(source: Source): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let [start, end] = [0, 0];
  let gap: Token["gap"] = "none";
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = end;
    const found = pattern.exec(text);
    end += found?.[0].length ?? 0;
    return found;
  };
  const push = (kind: Token["kind"], spelling: string): void => {
    tokens.push({ kind, text: spelling, start, gap });
    gap = "none";
  };
  const pushSymbol = (spelling: string): void => {
    const name = spelling.replace(/^\\/, "");
    const letter = greekName(name) ?? (/^\p{L}$/u.test(spelling) ? spelling : undefined);
    if (letter !== undefined) push("letter", letter);
    else if (UNMARKED.functions.has(name)) push("operator", name);
    else if (!IGNORED.has(name) || name === spelling) push("mark", spelling);
  };
  const pushUpright = (command: string, written: string): void => {
    const word = written.replace(/\\(.)/g, "$1");
    if (/^[\s~]/.test(word)) gap = "space";
    const trimmed = word.replaceAll("~", " ").trim();
    if (trimmed === "") return;
    if (command.startsWith("operatorname")) push("operator", trimmed);
    else push(/^[\d.]+$/.test(trimmed) ? "number" : /^[,;]$/.test(trimmed) ? "mark" : "word", trimmed);
  };
  for (let found: RegExpExecArray | null; end < text.length; start = end) {
    if (take(SKIPPED)) gap = gap === "none" ? "blank" : gap;
    else if (take(SPACE)) gap = "space";
    else if ((found = take(NUMBER))) push("number", plainNumber(found[0], source, start));
    else if ((found = take(ENVIRONMENT))) {
      if (found[1] === "begin" && /^(array|aligne?d?at)$/.test(found[2])) take(COLUMNS);
      push(found[1] === "begin" ? "begin" : "end", found[2]);
    } else if ((found = take(WRAPPED_OPERATOR))) push("operator", found[1]);
    else if ((found = take(UPRIGHT))) pushUpright(found[1], found[2]);
    else if ((found = take(FENCE))) {
      const side = found[1][0];
      if (found.at(2) !== undefined && found[2] !== ".") push("mark", `\\${side}vert`);
    } else if (take(ROW_END)) push("mark", "\\\\");
    else if ((found = take(UNMARKED.pattern) ?? take(MARK))) pushSymbol(SPELLINGS.get(found[0]) ?? found[0]);
  }
  return tokens;
}

/** 1\,000 is 1000, and 0{,}5 is 0.5. */
function plainNumber(written: string, source: Source, start: number): string {
  if (/^[1-9]\d{0,2}\{,\}\d{3}$/.test(written)) {
    const advice = "This comma may mark thousands or decimals. Leave it out, or write a decimal point.";
    throw source.error("ambiguous", advice, start);
  }
  return written.replaceAll("\\,", "").replace("{,}", ".");
}

const OPENERS = new Set(["(", "[", "{", "\\{", "\\lvert", "\\lfloor", "\\lceil"]);
const CLOSERS = new Set([")", "]", "}", "\\}", "\\rvert", "\\rfloor", "\\rceil"]);

/** 1 for a token that opens a bracket or an environment, −1 for one that closes it, else 0. */
export function depthChange({ kind, text }: Token): number {
  if (kind === "begin" || OPENERS.has(text)) return 1;
  return kind === "end" || CLOSERS.has(text) ? -1 : 0;
}
