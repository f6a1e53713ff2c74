/** What stands behind a lazy property. */
interface Cell {
  value: unknown;
  build: (() => unknown) | undefined;
}

type Owner = Record<symbol, Cell>;

/** For each key, the hidden property that holds its cell, and the accessors that every owner shares. */
const accessors = /* @__PURE__ */ new Map<PropertyKey, readonly [symbol, PropertyDescriptor]>();

/**
 * Gives a plain object a property that is built when it is first read. Accessors of its own would give each object
 * a shape of its own, which costs more than a small solve.
 */
export function defineLazily<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
  build: () => Target[Key],
): void {
  const [hidden, descriptor] = accessors.get(key) ?? addAccessors(key);
  const cell: Cell = { value: undefined, build };
  Object.defineProperty(target, hidden, { value: cell, configurable: true });
  Object.defineProperty(target, key, descriptor);
}

function addAccessors(key: PropertyKey): readonly [symbol, PropertyDescriptor] {
  const hidden = Symbol(String(key));
  const descriptor = {
    enumerable: true,
    configurable: true,
    get(this: Owner): unknown {
      const cell = this[hidden];
      if (cell.build) Object.assign(cell, { value: cell.build(), build: undefined });
      return cell.value;
    },
    set(this: Owner, value: unknown): void {
      Object.assign(this[hidden], { value, build: undefined });
    },
  };
  accessors.set(key, [hidden, descriptor]);
  return [hidden, descriptor];
}
