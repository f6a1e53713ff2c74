import { outputKernels } from "@zeroset/autodiff";
import type { BoundSystem } from "@zeroset/expr";

/** The `let`s of many rows, gathered as a column for each name. */
export class OutputColumns {
  private readonly columns = new Map<string, Float64Array>();
  private current: ReturnType<OutputColumns["compile"]> | undefined = undefined;

  constructor(private readonly rows: number) {}

  /** Evaluates one row at x, under the system's present parameters. */
  fill(row: number, system: BoundSystem, x: Float64Array): void {
    if (this.current?.system !== system) this.current = this.compile(system);
    const { kernels, values, columns } = this.current;
    kernels.refresh();
    kernels.residual(x, values);
    for (let k = 0; k < values.length; k++) columns[k][row] = values[k];
  }

  byName(): Record<string, Float64Array> {
    return Object.fromEntries(this.columns);
  }

  private compile(system: BoundSystem): {
    system: BoundSystem;
    kernels: ReturnType<typeof outputKernels>;
    values: Float64Array;
    columns: Float64Array[];
  } {
    const columns = system.outputs.names.map((name) => {
      const column = this.columns.get(name) ?? new Float64Array(this.rows).fill(NaN);
      this.columns.set(name, column);
      return column;
    });
    return { system, kernels: outputKernels(system), values: new Float64Array(columns.length), columns };
  }
}
