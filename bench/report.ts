/** How many times faster than the peer we must be, or how many times slower we may be. */
export type Target = { readonly faster: number } | { readonly within: number };

export interface Comparison {
  readonly work: string;
  readonly ours: number;
  readonly peer: string;
  /** NaN if the peer is not installed. */
  readonly theirs: number;
  readonly target?: Target;
}

const digits = (value: number): number => Number(value.toPrecision(3));

export function duration(seconds: number): string {
  const [scale, unit] =
    seconds < 1e-6 ? [1e9, "ns"] : seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${digits(seconds * scale)} ${unit}`;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeading(): void {
  printRow("work", "Zeroset", "peer", "ratio", "target");
  printRow("---", "---", "---", "---", "---");
}

export function reportRatio({ work, ours, peer, theirs, target }: Comparison): void {
  const goal = !target ? "" : "faster" in target ? `${target.faster}x faster` : `within ${target.within}x`;
  if (Number.isNaN(theirs)) {
    printRow(work, duration(ours), `${peer}: not installed`, "", goal);
    return;
  }
  const ratio = ours <= theirs ? `${digits(theirs / ours)}x faster` : `${digits(ours / theirs)}x slower`;
  const met =
    !target || ("faster" in target ? theirs / ours >= target.faster : ours / theirs <= target.within);
  printRow(work, duration(ours), `${peer}: ${duration(theirs)}`, ratio, met ? goal : `${goal}: MISSED`);
}

/** A figure with no peer, against a ceiling. */
export function reportCeiling(work: string, value: number, ceiling: number, unit: string): void {
  const goal = `at most ${ceiling}${unit}`;
  printRow(work, `${digits(value)}${unit}`, "", "", value <= ceiling ? goal : `${goal}: MISSED`);
}

/** A row that could not be measured. */
export function reportAbsent(work: string, reason: string): void {
  printRow(work, `not run: ${reason}`, "", "", "");
}
