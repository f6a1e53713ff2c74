import { make, part } from "../dom.js";
import { numberText } from "../numbers.js";
import type { Outline } from "../replies.js";
import type { Session } from "../session.js";

/** The positions of a slider on each side of the value that the text gives. */
const STEPS = 100;

/** A slider for each parameter and known. It runs from 0 to twice the value in the text, or from −1 to 1 about 0. */
export class Sliders {
  private readonly list = part("sliders", HTMLDivElement);
  private shown = "";
  private setters = new Map<string, (value: number | undefined) => void>();

  constructor(private readonly onSlide: (name: string, value: number) => void) {}

  /** Sliders are made anew only when the text changes, or one would be taken from under the pointer. */
  show(inputs: Outline["inputs"], params: Session["params"]): void {
    const shown = JSON.stringify(inputs);
    if (shown !== this.shown) {
      this.setters = new Map();
      this.list.replaceChildren(...inputs.map((input) => this.slider(input)));
      part("inputs", HTMLFieldSetElement).hidden = inputs.length === 0;
    }
    this.shown = shown;
    for (const [name, set] of this.setters) set(params.get(name));
  }

  private slider({ name, value, isWhole }: Outline["inputs"][number]): HTMLElement {
    const reach = Math.abs(value) || 1;
    const step = isWhole ? 1 : reach / STEPS;
    const steps = isWhole ? Math.max(Math.ceil(reach) - 1, 1) : STEPS;
    const range = make("input", {
      type: "range",
      min: String(-steps),
      max: String(steps),
      ariaLabel: `Value of ${name}`,
    });
    const shown = make("output", {});
    const set = (now = value): void => {
      range.valueAsNumber = (now - value) / step;
      range.ariaValueText = shown.value = numberText(now, 6);
    };
    range.addEventListener("input", () => {
      const now = Number((value + range.valueAsNumber * step).toPrecision(12));
      // At the end of the slider, rounding would leave 1e-17 for 0.
      const rounded = Math.abs(now) < step / 2 ? 0 : now;
      set(rounded);
      this.onSlide(name, rounded);
    });
    this.setters.set(name, set);
    return make("label", {}, make("span", {}, name), range, shown);
  }
}
