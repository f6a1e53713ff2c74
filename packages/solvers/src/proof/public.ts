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
