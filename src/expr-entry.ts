export type * from "@zeroset/expr";
export {
  ZerosetError,
  evaluate,
  format,
  freeVariables,
  fromLatex,
  messageIn,
  parse,
  parseSystem,
  simplify,
  toLatex,
} from "@zeroset/expr";
