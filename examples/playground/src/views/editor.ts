import { make, part, setText } from "../dom.js";
import type { Fault } from "../replies.js";

/** The text of the system. A copy behind the transparent text area shows comments and the place of an error. */
export class Editor {
  private readonly area = part("system", HTMLTextAreaElement);
  private readonly mirror = part("mirror", HTMLPreElement);
  private readonly message = part("error", HTMLParagraphElement);

  constructor(onInput: (text: string) => void) {
    this.area.addEventListener("input", () => {
      this.paint(undefined);
      onInput(this.area.value);
    });
    this.area.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.area.form?.requestSubmit();
    });
  }

  show(text: string): void {
    setText(this.area, text);
    this.showFault(undefined);
  }

  showFault(fault: Fault | undefined): void {
    const hasPlace = fault?.line !== undefined;
    // The rest of the message repeats the line with a caret, which the mark replaces.
    this.message.textContent = (hasPlace ? fault.message.split("\n")[0] : fault?.message) ?? "";
    this.area.ariaInvalid = String(hasPlace);
    this.paint(fault);
  }

  private paint(fault: Fault | undefined): void {
    const lines = this.area.value.split("\n").map((line, index) => {
      const isFaulty = index + 1 === fault?.line;
      const pieces = isFaulty ? marked(line, (fault.column ?? 1) - 1) : withComment(line);
      return make("div", { className: isFaulty ? "faulty" : "" }, ...pieces);
    });
    this.mirror.replaceChildren();
    for (const line of lines) this.mirror.append(line);
  }
}

function withComment(line: string): (Node | string)[] {
  const at = line.includes("#") ? line.indexOf("#") : line.length;
  return [line.slice(0, at), make("span", { className: "comment" }, line.slice(at))];
}

/** Marks the name, number or sign at a position, or a space if the line ends there. */
function marked(line: string, at: number): (Node | string)[] {
  const token = /^(?:[\p{L}\p{N}_.]+|.)/u.exec(line.slice(at))?.[0] ?? " ";
  return [line.slice(0, at), make("mark", {}, token), ...withComment(line.slice(at + token.length))];
}
