import { Newton } from "../methods/newton.js";
import type { RootOutcome } from "../outcomes.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { solveByBlocks } from "./blocks.js";
import { isLarge } from "./budget.js";
import { NEWTON_STEPS } from "./damped-newton.js";
import { followHomotopy } from "./homotopy-path.js";
import { BALANCED, NEAREST, UNSCALED } from "./least-squares-descent.js";
import { refuteLinearPart } from "./linear-part.js";
import { LogarithmicNewton } from "./logarithmic-newton.js";
import { restart } from "./restarts.js";
import { ShiftedNewton } from "./shifted-newton.js";
import { bisectSignChanges } from "./sign-changes.js";

/** What is known when Newton's method has had its turn. */
interface Situation {
  readonly shape: "scalar" | "square" | "rectangular";
  readonly isLarge: boolean;
  /** Whether the start gives any unknown a sign to keep. */
  readonly isSigned: boolean;
  /** How Newton's method ended. A root is "collapsed" if an unknown has vanished in it, as a voltage may. */
  readonly newton: "singular-at-start" | "singular-later" | "no-root" | "collapsed-root" | "other-root";
}

/** One way to look for a root. */
export interface Stage {
  readonly name: string;
  applies(situation: Situation): boolean;
  /** The most that it may spend, as a share of what the earlier stages have left of the budget. */
  readonly share: number;
  /** Set if it runs even with a root in hand that is in doubt. Its own root then takes the place of that. */
  readonly seeksMeantRoot?: true;
  /** Set if its root is never in doubt, since no later stage would heed the start better. */
  readonly isTrusted?: true;
  run(attempts: Attempts): Outcomes;
}

/** Newton's method gets there within so many steps, if it can from a point like the start. */
const FEW_STEPS = 30;

/** Undamped, the worst of many unknowns is thrown farther, and takes longer to come back. */
const UNDAMPED_STEPS_PER_UNKNOWN = 10;
const MOST_UNDAMPED_STEPS = 200;

function runUndamped(attempts: Attempts): Outcomes {
  const steps = Math.min(UNDAMPED_STEPS_PER_UNKNOWN * attempts.intent.start.length, MOST_UNDAMPED_STEPS);
  return attempts.iterate(new Newton(attempts.context), steps, attempts.regularStart());
}

/** What "auto" tries after damped Newton, in order. */
export const STAGES: readonly Stage[] = [
  {
    name: "sign changes",
    applies: (s) => s.shape === "scalar",
    share: 1 / 3,
    seeksMeantRoot: true,
    isTrusted: true,
    run: bisectSignChanges,
  },
  { name: "linear part", applies: () => true, share: 0, run: refuteLinearPart },
  {
    name: "blocks",
    applies: (s) => s.shape === "square",
    share: 1 / 2,
    seeksMeantRoot: true,
    isTrusted: true,
    run: solveByBlocks,
  },
  {
    name: "nearest descent",
    applies: (s) => s.shape === "rectangular",
    share: 1 / 3,
    run: (a) => a.descend(NEAREST),
  },
  {
    name: "Newton beside the start",
    applies: (s) => s.shape === "square" && s.newton === "singular-at-start",
    share: 1 / 8,
    run: (a) => a.iterate(a.newton, FEW_STEPS, a.besideStart()),
  },
  {
    name: "shifted Newton",
    applies: (s) => s.isLarge && (s.newton === "singular-at-start" || s.newton === "singular-later"),
    share: 1 / 8,
    run: (a) => a.iterate(new ShiftedNewton(a.context), FEW_STEPS),
  },
  {
    name: "long descent",
    applies: (s) => s.isLarge && s.newton !== "other-root",
    share: 1 / 2,
    seeksMeantRoot: true,
    run: (a) => a.descend(UNSCALED),
  },
  {
    name: "balanced descent",
    applies: (s) => s.shape !== "rectangular",
    share: 1 / 3,
    run: (a) => a.descend(BALANCED),
  },
  { name: "unscaled descent", applies: (s) => !s.isLarge, share: 1 / 3, run: (a) => a.descend(UNSCALED) },
  { name: "undamped Newton", applies: () => true, share: 1 / 4, run: runUndamped },
  {
    name: "Newton in logarithms",
    applies: (s) => s.shape === "square" && s.isSigned,
    share: 1 / 8,
    seeksMeantRoot: true,
    run: (a) => a.iterate(new LogarithmicNewton(a.context, a.intent), NEWTON_STEPS),
  },
  { name: "homotopy", applies: (s) => s.shape !== "rectangular", share: 3 / 4, run: followHomotopy },
  { name: "restarts", applies: () => true, share: 1, isTrusted: true, run: restart },
];

/** `first` is the outcome of Newton's method from the start, if it could run. The iterate is where that ended. */
export function situationOf({ run, intent }: Attempts, first: RootOutcome | undefined): Situation {
  const { isSquare, pattern, stepSize } = run.iterate;
  const root = intent.hasVanished() ? "collapsed-root" : "other-root";
  const singular = stepSize === Infinity ? "singular-at-start" : "singular-later";
  return {
    shape: !isSquare ? "rectangular" : pattern.columns === 1 ? "scalar" : "square",
    isLarge: isLarge(pattern),
    isSigned: intent.start.some((_, j) => intent.isSigned(j)),
    newton:
      first?.reason === "singular-jacobian" ? singular : first?.status === "converged" ? root : "no-root",
  };
}
