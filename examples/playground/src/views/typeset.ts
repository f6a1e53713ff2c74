import temml from "temml";
import { make, part } from "../dom.js";
import type { Outline } from "../replies.js";

/** The equations and their Jacobian, as MathML. */
export function showFormulas({ equations, jacobian }: Outline): void {
  typeset(part("equations", HTMLDivElement), equations);
  typeset(part("jacobian", HTMLDivElement), jacobian);
}

function typeset(place: HTMLElement, latex: string | undefined): void {
  if (latex === undefined) place.replaceChildren(make("p", { className: "note" }, "Too large to typeset."));
  else temml.render(latex, place, { displayMode: true });
}
