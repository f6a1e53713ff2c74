import { compile } from "zeroset";
import type { Reply } from "../replies.js";
import type { Session } from "../session.js";
import { checkClaims } from "./check.js";
import { faultOf } from "./faults.js";
import { formulasOf, outlineOf } from "./outline.js";
import { solveSession } from "./solution.js";

function* repliesTo(session: Session): Generator<Reply> {
  try {
    const system = compile(session.system);
    const jacobian = formulasOf(system);
    const outline = outlineOf(system, jacobian);
    yield { kind: "outline", outline };
    const findings = jacobian && outline.claims ? checkClaims(system, jacobian, session.claims) : [];
    yield { kind: "findings", findings };
    yield { kind: "solution", solution: solveSession(system, outline, session) };
  } catch (error) {
    yield { kind: "fault", fault: faultOf(error) };
  }
  yield { kind: "done" };
}

self.onmessage = ({ data }: MessageEvent<Session>) => {
  for (const reply of repliesTo(data)) self.postMessage(reply);
};
