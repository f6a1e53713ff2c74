// The parameters and knowns of a system, as the columns of a derivative.
import { bindSystem, kernelsOf, outputKernels, type Kernels, type System } from "@zeroset/autodiff";
import { ZerosetError, suggest, type BoundSystem, type SystemInput } from "@zeroset/expr";

/** One number that a result can be differentiated by: a parameter, an entry of a list, or a known. */
export interface InputEntry {
  readonly name: string;
  readonly input: SystemInput;
  readonly value: number;
  /** Its position among the unknowns of its `FreedSystem`; for a known, −1. */
  readonly column: number;
  /** The equation that states a known; for a parameter, −1. */
  readonly row: number;
}

/** A system and its `let`s, with some parameters as its last unknowns. */
export interface FreedSystem {
  readonly kernels: Kernels;
  readonly outputs: Pick<Kernels, "residual" | "roundingErrors" | "jvp" | "vjp">;
  readonly outputNames: readonly string[];
  readonly entries: readonly InputEntry[];
  /** Whether its equations and `let`s have derivatives wherever they have values. */
  readonly isSmooth: boolean;
}

const nothing = (): void => undefined;
const NO_OUTPUTS = { residual: nothing, roundingErrors: nothing, jvp: nothing, vjp: nothing };

/** Operators with no kink, no jump, and no edge at which they still have a value. */
const SMOOTH =
  /^(add|sub|mul|div|neg|exp|expm1|log\w*|sinh?|cosh?|tanh?|atan|erfc?|sum|prod|symbol|element|alias)$/;

function isSmooth({ graph, dependence, equations, lets }: BoundSystem): boolean {
  const roots = [...equations.map(({ equation }) => equation.residual), ...lets.map(({ value }) => value)];
  return graph.postorder(roots).every((node) => {
    const op = graph.op(node);
    if (dependence.isStatic(node) || SMOOTH.test(op)) return true;
    if (op === "if") return dependence.isStatic(graph.operand(node, 0));
    return op === "pow" && Number.isInteger(graph.literal(graph.operand(node, 1)));
  });
}

/** The inputs that are not among the unknowns of a goal seek. */
export function inputsOf({ inputs, options }: BoundSystem): SystemInput[] {
  return inputs.filter(({ name }) => options.free?.includes(name) !== true);
}

/** The input that a name such as `k` or `c[2]` belongs to. */
export function inputNamed(inputs: readonly SystemInput[], name: string, option: string): SystemInput {
  const found = inputs.find((input) => input.name === name.split("[")[0]);
  if (found) return found;
  const advice = suggest(
    name,
    inputs.map((input) => input.name),
  );
  throw new ZerosetError(
    "unknown-name",
    (terms) => `${terms.option(option)} names "${name}", which is no parameter or known.${advice}`,
  );
}

/**
 * Frees the inputs. One that follows from others is freed by itself, since it must go on following them in
 * their derivatives.
 */
export function freeInputs(
  system: System,
  bound: BoundSystem,
  inputs: readonly SystemInput[],
  hasOutputs: boolean,
): FreedSystem[] {
  const groups = [
    inputs.filter(({ derived }) => !derived),
    ...inputs.filter(({ derived }) => derived).map((input) => [input]),
  ];
  const knownRows = new Map(bound.equations.map(({ equation, firstRow }) => [equation.known, firstRow]));
  return groups.map((group) => {
    const params = group.filter(({ name }) => !knownRows.has(name)).map(({ name }) => name);
    const freed = bindSystem(system, {
      ...bound.options,
      purpose: "curve",
      free: [...(bound.options.free ?? []), ...params],
    });
    const entries = group.flatMap((input): InputEntry[] => {
      const { name, value } = input;
      const values = typeof value === "number" ? [value] : value;
      const row = knownRows.get(name) ?? -1;
      const columns = row < 0 ? (freed.unknowns.positionsOf(name) ?? []) : [-1];
      return columns.map((column, k) => ({
        name: row < 0 ? freed.unknowns.nameOf(column) : name,
        input,
        value: values[k],
        column,
        row,
      }));
    });
    return {
      kernels: kernelsOf(freed, "when-hot"),
      outputs: hasOutputs && freed.outputs.names.length > 0 ? outputKernels(freed) : NO_OUTPUTS,
      outputNames: hasOutputs ? freed.outputs.names : [],
      entries,
      isSmooth: isSmooth(freed),
    };
  });
}
