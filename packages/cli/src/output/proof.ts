// What a proof shows, printed so that rounding the print claims no more than was proven.
import type { Certificate, ContractionResult, NamedBox } from "@zeroset/solvers";
import { down } from "./layout.js";
import { count, exponentOf, formatNumber } from "../numbers.js";

const MOST_DIGITS = 16;

/** The most digits to which both ends round alike. Every number between them then rounds to the same. */
export function provenDigits([lower, upper]: readonly [number, number]): { text: string; digits: number } {
  for (let digits = MOST_DIGITS; digits > 0 && (lower > 0 || upper < 0); digits--) {
    const text = lower.toPrecision(digits);
    if (text === upper.toPrecision(digits)) return { text: text.replace("e+", "e"), digits };
  }
  const radius = Math.max(Math.abs(lower), Math.abs(upper));
  return { text: radius === 0 ? "0" : `0 ± ${formatUpward(radius, 2)}`, digits: 0 };
}

/** A positive bound, rounded up. */
export function formatUpward(bound: number, digits: number): string {
  const nearest = Number(bound.toPrecision(digits));
  if (nearest >= bound) return formatNumber(nearest, digits);
  return formatNumber(nearest + Number(`1e${exponentOf(nearest) - digits + 1}`), digits);
}

/** `x = 1.414213562373095  (16 digits)`, a line for each unknown. */
function provenLines(variables: readonly string[], box: NamedBox): string[] {
  return down(variables.length, (j) => {
    const { text, digits } = provenDigits(box[variables[j]]);
    return [variables[j], `= ${text}`, digits > 0 ? `(${count(digits, "digit")})` : ""];
  });
}

export function certificateLines(variables: readonly string[], certificate: Certificate): string[] {
  if (certificate.verdict === "unknown") return [`Not certified (unknown): ${certificate.reason}`];
  return [
    "Certified: a box here holds exactly one root. Its proven digits:",
    ...provenLines(variables, certificate.box),
  ];
}

export function contractionLines({ verdict, constant, reason = "", firstStep }: ContractionResult): string[] {
  if (verdict === "unknown") return [`No contraction was shown (unknown): ${reason}`];
  const lines = [
    `G is a contraction of the box, with K <= ${formatUpward(constant, 4)}: it holds exactly one fixed point.`,
  ];
  if (firstStep === undefined) return [...lines, "The start is outside the box, so no error bound follows."];
  const bound = `K^k/(1 - K) * ${formatUpward(firstStep, 4)}`;
  return [...lines, `In exact arithmetic, Jacobi iterate k is within ${bound} of it.`];
}
