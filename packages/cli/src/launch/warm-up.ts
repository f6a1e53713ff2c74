// Run once by the build. V8 compiles a function when it is first called, so the usual commands are tried first.
import { loadScript } from "./script.js";

const USUAL_COMMANDS = [
  ["solve", "x^2 + y^2 = 4", "x*y = 1", "--start", "x=2,y=0.5", "--table"],
  ["solve", "param k = 3; var x = 0.1; k*x - cos(x*y) = 1/2; exp(-x) + sin(y) = pi/3", "--json"],
  ["solve", "examples/three-equations.eqs"],
  ["eval", "sqrt(x)", "--at", "x=2"],
];

const { runAsProcess, saveBytecode } = loadScript();
for (const argv of USUAL_COMMANDS) await runAsProcess(argv);
saveBytecode();
