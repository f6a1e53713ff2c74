export { minimize } from "./minimize.js";
export type {
  MinimizeIterate,
  MinimizeMethod,
  MinimizeOptions,
  MinimizeResult,
  StationaryKind,
} from "./types.js";
