// What LaTeX calls things, for the printer and the reader.
import type { Op } from "../graph/operators.js";

/** Operators and functions that are not written by their own name or symbol. */
export const COMMANDS: Partial<Record<Op, string>> = {
  le: "\\le",
  ge: "\\ge",
  eq: "=",
  ne: "\\ne",
  and: "\\land",
  or: "\\lor",
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  asinh: "\\operatorname{arsinh}",
  acosh: "\\operatorname{arcosh}",
  atanh: "\\operatorname{artanh}",
  log: "\\ln",
  log10: "\\log_{10}",
  log2: "\\log_{2}",
  sign: "\\operatorname{sgn}",
  gamma: "\\Gamma",
  lambertw: "\\operatorname{W}",
};

/** Names of functions that the language spells otherwise. */
export const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  arsinh: "asinh",
  arcosh: "acosh",
  artanh: "atanh",
  arccot: "acot",
  arcsec: "asec",
  arccsc: "acsc",
  cosec: "csc",
  sgn: "sign",
  lg: "log10",
  tg: "tan",
  W: "lambertw",
};

/** The Bessel functions, by the letter that carries their order. */
export const BESSEL: Readonly<Record<string, string>> = {
  J: "besselj",
  Y: "bessely",
  I: "besseli",
  K: "besselk",
};

/** Letters that are functions, unless they also stand without a bracket. */
export const LETTER_FUNCTIONS: Readonly<Record<string, string>> = { Gamma: "gamma", Phi: "normcdf" };

/** Longer names first, where one begins another. */
const FUNCTION_COMMANDS =
  "arcsinh arccosh arctanh arcsin arccos arctan arccot arcsec arccsc sinh cosh tanh coth sech csch cosec sin cos tan cot sec csc exp log ln min max erfc erf abs";

/** What people type without its backslash. Read letter by letter, `sin x` would be a product of four. */
export const UNMARKED = {
  functions: /* @__PURE__ */ new Set(/* @__PURE__ */ `${FUNCTION_COMMANDS} lg tg sgn`.split(" ")),
  pattern: /* @__PURE__ */ new RegExp(
    /* @__PURE__ */ `${FUNCTION_COMMANDS} sqrt pi alpha beta gamma delta theta lambda sigma omega`.replaceAll(
      " ",
      "|",
    ),
    "y",
  ),
};

/** Commands that only change the look. */
export const IGNORED: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `! displaystyle textstyle limits nolimits nonumber notag boxed rm mathrm mathit mathbf mathsf
   boldsymbol bm mathop big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr`.split(/\s+/),
);

/** Each line is a mark, followed by its other spellings. */
const SAME = /* @__PURE__ */ (() => String.raw`* \cdot \times \ast · × ⋅
/ \div ÷
- − –
\le \leq \leqslant <= ≤
\ge \geq \geqslant >= ≥
\ne \neq ≠
< \lt
> \gt
= \coloneq \coloneqq
\land \wedge
\lor \vee
\lnot \neg
\frac \dfrac \tfrac \cfrac
\sqrt sqrt √
| \vert \mid
( \lparen
) \rparen
[ \lbrack
] \rbrack
\{ \lbrace
\} \rbrace
\dots \ldots \cdots ... …
\quad \qquad
\bmod \mod
\bar \overline
\hat \widehat
\tilde \widetilde
° \degree
e \exponentialE
$$ $ \[ \] \( \)`)();

function spellings(): ReadonlyMap<string, string> {
  const lines = SAME.split("\n").map((line) => line.split(" "));
  return new Map(lines.flatMap(([mark, ...others]) => others.map((other) => [other, mark] as const)));
}

export const SPELLINGS = /* @__PURE__ */ spellings();
