import { formulaField, make, part, setText } from "../dom.js";
import type { Finding, Outline } from "../replies.js";
import { claimKey, type Session } from "../session.js";

const SIGNS: Record<Finding["verdict"], string> = {
  correct: "✓",
  wrong: "✗",
  inconclusive: "?",
  unreadable: "✗",
};

function partialName(row: number, variable: string): string {
  return `∂f${String.fromCharCode(0x2081 + row)}/∂${variable}`;
}

/** A Jacobian to fill in by hand, with the verdict on each entry. */
export class Checker {
  private readonly grid = part("claims", HTMLDivElement);
  private readonly list = part("findings", HTMLDivElement);
  private fields = new Map<string, HTMLInputElement>();
  private shape = "";

  constructor(private readonly onInput: (key: string, text: string) => void) {}

  show(claims: Outline["claims"], typed: Session["claims"]): void {
    const shape = JSON.stringify({ claims });
    if (shape !== this.shape) this.rebuild(claims);
    this.shape = shape;
    for (const [key, field] of this.fields) setText(field, typed.get(key) ?? "");
  }

  showFindings(findings: readonly Finding[]): void {
    const verdicts = new Map(
      findings.map(({ row, variable, verdict }) => [claimKey(row, variable), verdict]),
    );
    for (const [key, field] of this.fields) {
      const verdict = verdicts.get(key);
      field.className = verdict ?? "";
      field.ariaInvalid = String(verdict === "wrong" || verdict === "unreadable");
    }
    const lines = findings.map(({ row, variable, verdict, message }) => {
      const name = make("strong", {}, `${SIGNS[verdict]} ${partialName(row, variable)}`);
      return make("p", { className: verdict }, name, ` ${message}`);
    });
    this.list.replaceChildren(...lines);
  }

  private rebuild(claims: Outline["claims"]): void {
    this.fields = new Map();
    if (claims === undefined) {
      this.grid.replaceChildren(
        note("This system is too large to fill in here. Use the command zeroset check."),
      );
      return;
    }
    const rows = Array.from({ length: claims.rows }, (_, row) =>
      make("div", { className: "claims" }, ...claims.variables.map((variable) => this.field(row, variable))),
    );
    const advice = note("Fill in any entries. Each f is the left side of an equation minus its right side.");
    this.grid.replaceChildren(advice, make("div", { className: "scroller" }, ...rows));
  }

  private field(row: number, variable: string): HTMLInputElement {
    const key = claimKey(row, variable);
    const field = formulaField(`Derivative of equation ${row + 1} by ${variable}`, (text) => {
      this.onInput(key, text);
    });
    field.placeholder = partialName(row, variable);
    this.fields.set(key, field);
    return field;
  }
}

function note(text: string): HTMLElement {
  return make("p", { className: "note" }, text);
}
