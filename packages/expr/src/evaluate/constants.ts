import { constantNamed } from "../syntax/constants.js";

export function constantValue(name: string): number | undefined {
  const constant = constantNamed(name);
  return constant && (constant === "pi" ? Math.PI : Math.E);
}
