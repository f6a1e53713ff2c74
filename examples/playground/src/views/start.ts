import { formulaField, make, part, setText } from "../dom.js";
import type { Outline } from "../replies.js";
import type { Session } from "../session.js";
import { numberText } from "../numbers.js";

/** A field for the start of each unknown. An empty one shows the start that the system declares. */
export class StartFields {
  private readonly row = part("start", HTMLDivElement);
  private fields = new Map<string, HTMLInputElement>();

  constructor(private readonly onInput: (name: string, text: string) => void) {}

  show(starts: Outline["starts"], typed: Session["start"]): void {
    const names = starts.map(([name]) => name);
    if (names.join() !== [...this.fields.keys()].join()) this.rebuild(names);
    const declared = new Map(starts);
    for (const [name, field] of this.fields) {
      const value = declared.get(name) ?? NaN;
      field.placeholder = Number.isNaN(value) ? "varies" : numberText(value, 6);
      field.ariaInvalid = "false";
      setText(field, typed.get(name) ?? "");
    }
  }

  markFaulty(name: string): void {
    this.fields.get(name)?.setAttribute("aria-invalid", "true");
  }

  private rebuild(names: readonly string[]): void {
    const fieldFor = (name: string): HTMLInputElement =>
      formulaField(`Start for ${name}`, (text) => {
        this.onInput(name, text);
      });
    this.fields = new Map(names.map((name) => [name, fieldFor(name)]));
    this.row.replaceChildren(
      ...Array.from(this.fields, ([name, field]) => make("label", {}, `${name} =`, field)),
    );
  }
}
