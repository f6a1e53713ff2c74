// `solve --certify`.
import { certify, type Result } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { given, systemOptions } from "../arguments/options.js";
import type { Answer } from "../output/answer.js";
import { certificateLines } from "../output/proof.js";

/** The answer, followed by the proof of its root or the reason that there is none. */
export function certified(answer: Answer, system: string[], root: Result, flags: Flags): Answer {
  const { params } = systemOptions(flags);
  const certificate = certify(system, root.x, given({ params, variables: root.variables }));
  return {
    ...answer,
    result: Object.assign(root, { certificate }),
    text: () => [...answer.text(), "", ...certificateLines(root.variables, certificate)],
  };
}
