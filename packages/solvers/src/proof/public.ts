export { certify } from "./certify.js";
export { checkContraction } from "./contraction.js";
export { findRoots } from "./find-roots.js";
export type {
  Certificate,
  CertifyOptions,
  ContractionOptions,
  ContractionResult,
  FindRootsOptions,
  FindRootsResult,
  FoundRoot,
  NamedBox,
  ProvenRoot,
  SearchProgress,
} from "./types.js";
