import { CurrentIterate } from "./iterate.js";

export { Evaluation as Site, isUsable } from "./evaluation.js";

export class Cursor extends CurrentIterate {
  moveTo(x: Float64Array): boolean {
    return this.jumpTo(x);
  }
}
