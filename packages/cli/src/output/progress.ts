import type { Io } from "../io.js";

const FIRST_MS = 500;
const EVERY_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** One line on a terminal's standard error that follows long work. Elsewhere it shows nothing. */
export class Progress {
  private due: number;
  private isShown = false;

  constructor(
    private readonly io: Pick<Io, "note" | "isTerminal">,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + FIRST_MS;
  }

  /** Cheap enough to call at every step: the text is made only when it will be shown. */
  show(describe: () => string): void {
    if (this.now() < this.due) return;
    this.due = this.io.isTerminal() ? this.now() + EVERY_MS : Infinity;
    if (this.due === Infinity) return;
    this.io.note(ERASE_LINE + describe());
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.io.note(ERASE_LINE);
    this.isShown = false;
  }

  /** Runs the work, and leaves the terminal clean however it ends. */
  during<Value>(work: () => Value): Value {
    try {
      return work();
    } finally {
      this.clear();
    }
  }
}
