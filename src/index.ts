export * from "@zeroset/expr";
export * from "@zeroset/autodiff";
export * from "@zeroset/solvers";
