// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { IntervalSystem, requireProvableSize, type Fault, type Intervals } from "./interval-system.js";
export { addDown, addUp, down, up } from "./rounding.js";
export { AffineForms } from "./affine-forms.js";
