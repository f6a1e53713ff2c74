import { make, part } from "../dom.js";
import { numberText } from "../numbers.js";
import type { Solution } from "../replies.js";

/** Each unknown and `let` at the root, with its derivative by each input. */
export function showSensitivities({ sensitivities }: Solution): void {
  part("results", HTMLElement).hidden = sensitivities === undefined;
  if (sensitivities === undefined) return;
  const { inputs, rows } = sensitivities;
  const headings = ["", "value", ...inputs.map((input) => `∂/∂${input}`)];
  const lines = rows.map(({ name, value, error, slopes }) => {
    const shown = error > 0 ? `${numberText(value, 6)} ± ${numberText(error, 2)}` : numberText(value, 8);
    const cells = [shown, ...slopes.map((slope) => (Number.isNaN(slope) ? "none" : numberText(slope, 4)))];
    return make("tr", {}, make("th", { scope: "row" }, name), ...cells.map((text) => make("td", {}, text)));
  });
  const head = make(
    "thead",
    {},
    make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text))),
  );
  part("sensitivities", HTMLDivElement).replaceChildren(make("table", {}, head, make("tbody", {}, ...lines)));
}
