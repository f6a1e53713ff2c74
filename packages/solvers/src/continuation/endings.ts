import type { BranchEnd } from "./types.js";
import type { BranchStep } from "./branch-follower.js";

/** What the messages need to know of the system. */
export interface Vocabulary {
  /** The name of an unknown of the curve. The last is the parameter. */
  nameOf(position: number): string;
  /** Why the equations were last not finite, if that can be told. */
  explainFailure(): string | undefined;
}

/** The ways in which a branch ends, in the user's names. */
export class Endings {
  constructor(private readonly vocabulary: Vocabulary) {}

  of(outcome: Exclude<BranchStep["outcome"], "advanced">, y: Float64Array, boundUnknown: number): BranchEnd {
    const place = this.place(y);
    switch (outcome) {
      case "closed":
        return { status: "closed-loop", message: `The curve closes on itself at ${place}.` };
      case "bound":
        return boundUnknown === y.length - 1
          ? { status: "left-range", message: `The curve leaves the range at ${place}.` }
          : {
              status: "bound",
              message: `The curve meets the bound ${this.value(y, boundUnknown)} at ${place}.`,
            };
      case "undefined": {
        const cause = this.vocabulary.explainFailure() ?? "a derivative is not finite";
        return {
          status: "domain-error",
          message: `The equations are not defined beyond ${place}: ${cause}.`,
        };
      }
      case "stalled":
        return {
          status: "stalled",
          message: `No step succeeds beyond ${place}. The curve may end, jump or have a cusp there. Try a start on the other side.`,
        };
    }
  }

  blowUp(y: Float64Array): BranchEnd {
    let largest = 0;
    for (let i = 1; i < y.length - 1; i++) if (Math.abs(y[i]) > Math.abs(y[largest])) largest = i;
    const message = `The solution blows up: ${this.value(y, largest)} at ${this.place(y)}.`;
    return { status: "diverged", message };
  }

  joined(y: Float64Array): BranchEnd {
    return { status: "joined", message: `The branch joins another at ${this.place(y)}.` };
  }

  tooLong(y: Float64Array, maxPoints: number): BranchEnd {
    const message = `Stopped at ${this.place(y)} by the limit of ${maxPoints} points. Raise maxPoints, or set bounds.`;
    return { status: "max-points", message };
  }

  notSwitched(y: Float64Array, simple: boolean): string {
    const cause = simple
      ? "none was found within the range and bounds"
      : "several eigenvalues vanish together";
    return `No crossing branch was followed from the branch point at ${this.place(y)}: ${cause}.`;
  }

  private place(y: Float64Array): string {
    return this.value(y, y.length - 1);
  }

  private value(y: Float64Array, position: number): string {
    return `${this.vocabulary.nameOf(position)} = ${Number(y[position].toPrecision(10))}`;
  }
}
