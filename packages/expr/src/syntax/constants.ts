/**
 * The constant that a name stands for when the user has not supplied or declared it.
 * @internal
 */
export function constantNamed(name: string): "pi" | "e" | undefined {
  if (name === "pi" || name === "π") return "pi";
  return name === "e" ? "e" : undefined;
}
