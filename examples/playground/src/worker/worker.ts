import { compile } from "zeroset";
import { serve } from "zeroset/worker";
import type { Reply } from "../replies.js";
import type { Session } from "../session.js";
import { checkClaims } from "./check.js";
import { faultOf } from "./faults.js";
import { inLanguage } from "./latex.js";
import { formulasOf, outlineOf } from "./outline.js";
import { solveSession } from "./solution.js";

function answer(
  session: Session,
  { onReply }: { onReply: (reply: Reply) => void; signal?: AbortSignal },
): void {
  let text = session.system;
  try {
    text = inLanguage(text);
    const written = compile(text);
    const slid = [...session.params].filter(([name]) => written.inputs.some((input) => input.name === name));
    const system = slid.length > 0 ? compile(written, { params: Object.fromEntries(slid) }) : written;
    const jacobian = formulasOf(system);
    const outline = outlineOf(system, written.inputs, jacobian);
    onReply({ kind: "outline", outline });
    onReply({
      kind: "findings",
      findings: jacobian && outline.claims ? checkClaims(system, jacobian, session.claims) : [],
    });
    onReply({ kind: "solution", solution: solveSession(system, outline, session) });
  } catch (error) {
    // A place in the translation of LaTeX is no place in the editor.
    onReply({
      kind: "fault",
      fault: text === session.system ? faultOf(error) : { ...faultOf(error), line: undefined },
    });
  }
}

export const tasks = { answer };
serve(tasks);
