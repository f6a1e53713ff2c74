// `solve --certify`.
import { ZerosetError } from "@zeroset/expr";
import { certify, type Certificate, type Result } from "@zeroset/solvers";
import { given, type SystemOptions } from "../arguments/options.js";
import type { Answer } from "../output/answer.js";
import { certificateLines } from "../output/proof.js";
import { messageOf } from "../terms.js";

/** The answer, followed by the proof of its root or the reason that there is none. */
export function certified(answer: Answer, system: string[], root: Result, names: SystemOptions): Answer {
  const certificate = attempt(system, root, names);
  return {
    ...answer,
    result: Object.assign(root, { certificate }),
    warnings: [...(answer.warnings ?? []), ...certificate.warnings],
    text: () => [...answer.text(), "", ...certificateLines(root.variables, certificate)],
  };
}

/** A system that is too large to prove has still been solved. */
function attempt(system: string[], { x, variables }: Result, { params, free }: SystemOptions): Certificate {
  try {
    return certify(system, x, given({ params, free, variables }));
  } catch (error) {
    if (!(error instanceof ZerosetError && error.code === "limit")) throw error;
    return { verdict: "unknown", reason: messageOf(error), warnings: [] };
  }
}
