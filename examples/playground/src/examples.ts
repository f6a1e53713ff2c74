import bratu from "../../bratu.eqs?raw";
import circleHyperbola from "../../circle-hyperbola.eqs?raw";
import diode from "../../diode.eqs?raw";
import equilibrium from "../../equilibrium.eqs?raw";
import linkage from "../../linkage.eqs?raw";
import pipes from "../../pipes.eqs?raw";
import radiator from "../../radiator.eqs?raw";
import threeEquations from "../../three-equations.eqs?raw";
import { BLANK, type Method, type Session } from "./session.js";

function example(text: string, method: Method, view: Record<string, [number, number]> = {}): Session {
  return { ...BLANK, system: text.trimEnd(), method, view: new Map(Object.entries(view)) };
}

export const FIRST_EXAMPLE = example(circleHyperbola, "auto", { x: [-3.5, 3.5], y: [-3.5, 3.5] });

const ZIGZAG = `# Steepest descent turns a right angle at each
# step, and so zigzags down a narrow valley.
var x = -3, y = 1.9

x + 3y = 4
x - 0.2y = 0.8`;

const CYCLE = `# From 0, Newton's method goes to 1 and back.
# Move the start, or try the automatic method.
var x = 0

x^3 - 2x + 2 = 0`;

const NO_ROOT = `# The line misses the circle. A method can find
# the least residual, but that is not a root.
var x = -1, y = 2

x^2 + y^2 = 1
x + y = 2`;

export const EXAMPLES: ReadonlyMap<string, Session> = new Map([
  ["Circle and hyperbola", FIRST_EXAMPLE],
  ["Three equations, three methods", example(threeEquations, "compare")],
  ["The zigzag of steepest descent", example(ZIGZAG, "steepest-descent")],
  ["Newton's method in a cycle", example(CYCLE, "newton", { x: [-2.2, 2] })],
  ["A system with no root", example(NO_ROOT, "levenberg-marquardt", { x: [-2.5, 2.5], y: [-2, 3] })],
  ["Fixed-point iteration, as a cobweb", example("var x = 0.1\n\nx = cos(x)", "fixed-point")],
  ["Panel heater, with sliders", example(radiator, "auto")],
  ["Diode circuit", example(diode, "auto")],
  ["Four-bar linkage", example(linkage, "newton", { alpha: [-3.2, 3.2], beta: [-3.2, 3.2] })],
  ["Chemical equilibrium", example(equilibrium, "auto")],
  ["Pipe network", example(pipes, "auto")],
  ["Bratu's problem", example(bratu, "auto")],
]);
