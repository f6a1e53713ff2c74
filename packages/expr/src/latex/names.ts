// Names and numbers in LaTeX.

const GREEK =
  /^(alpha|beta|gamma|delta|(var)?(epsilon|theta|phi|rho)|zeta|eta|iota|kappa|lambda|mu|nu|xi|pi|sigma|tau|upsilon|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/;

/** The Greek letters that have a command, each followed by it. */
const LETTERS =
  "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu " +
  "ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma " +
  "ΥUpsilon ΦPhi ΨPsi ΩOmega";

/**
 * The name of a Greek letter, given that name or the letter itself.
 * @internal
 */
export function greekName(text: string): string | undefined {
  if (GREEK.test(text)) return text;
  if (text.length > 1 || text < "µ") return undefined;
  return LETTERS.split(" ")
    .find((entry) => entry.startsWith(text))
    ?.slice(1);
}

/** One part of a name. Only a Greek letter's name becomes a command; anything else stays text. */
function word(text: string): string {
  if (/^([A-Za-z]|\d+)$/.test(text)) return text;
  const greek = greekName(text);
  if (greek !== undefined) return `\\${greek}`;
  if (/^[A-Za-z\d]+$/.test(text)) return `\\mathrm{${text}}`;
  return `\\text{${text.replace(/[_$%#&{}]/g, "\\$&")}}`;
}

/** A name with its subscripts: x1, x_1 and x[1] are all x_{1}. */
export function nameToLatex(name: string, indices: readonly string[] = []): string {
  const bracket = name.endsWith("]") ? name.indexOf("[") : name.length;
  const plain = name.slice(0, bracket);
  const parts = plain.includes("_") ? plain.split("_") : plain.split(/(?<=^\D+)(?=\d+$)/);
  const [stem, ...subscripts] = (parts.includes("") ? [plain] : parts).map(word);
  if (bracket < name.length) subscripts.push(name.slice(bracket + 1, -1));
  const all = [...subscripts, ...indices];
  return all.length === 0 ? stem : `${stem}_{${all.join(",")}}`;
}

/** A literal's digits, with any exponent as a power of ten. */
export function numberToLatex(digits: string): string {
  if (digits === "Infinity") return "\\infty";
  const [mantissa, ...exponent] = digits.split(/[eE]/);
  if (exponent.length === 0) return mantissa;
  const power = `10^{${Number(exponent[0])}}`;
  return mantissa === "1" ? power : `${mantissa} \\times ${power}`;
}
