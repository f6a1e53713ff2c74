import type { Messages } from "./table.js";

/** How the stages of "auto" end, besides the ways in which any method can. */
export interface AutoOutcome {
  readonly status: "stalled";
  readonly reason: "no-root-found" | "inconsistent" | "no-descent" | "slow-progress" | "path-ended" | "path-lost";
}

export const AUTO_MESSAGES: Messages<AutoOutcome, unknown> = {
  "no-root-found":
    "No root was found, from the start or from restarts: x is where ‖F‖ was least. " +
    "There may be no real root; if there should be one, give a start or bounds near it.",
  inconsistent:
    "There are more equations than unknowns, and no common root was found: x is the least-squares point.",
  "no-descent": "No part of the Newton step brings x closer to a root.",
  "slow-progress": "‖F‖ has almost stopped falling, short of a root.",
  "path-ended": "The homotopy path has reached its end.",
  "path-lost": "The homotopy path cannot be followed to a root.",
};
