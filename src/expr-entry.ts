export type * from "@zeroset/expr";
export {
  ZerosetError,
  LIMITS,
  asDefinition,
  evaluate,
  suggest,
  format,
  freeVariables,
  fromLatex,
  messageIn,
  parse,
  parseSystem,
  simplify,
  toLatex,
} from "@zeroset/expr";
