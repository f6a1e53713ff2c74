export { certify } from "../proof/certify.js";
export { checkContraction } from "../proof/contraction.js";
export { findRoots } from "../proof/find-roots.js";
export type {
  BoxOptions,
  Certificate,
  CertifyOptions,
  ContractionOptions,
  ContractionResult,
  ExactBounds,
  FindRootsOptions,
  FindRootsReason,
  FindRootsResult,
  FoundRoot,
  NamedBox,
  ProvenRoot,
  SearchProgress,
} from "../proof/types.js";
