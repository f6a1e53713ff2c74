/** All that a command sees of the process, apart from files. */
export interface Io {
  /** Standard input, as it arrives. */
  read(): AsyncIterable<Uint8Array>;
  /** Writes to standard output, and settles once the text has been taken. */
  write(text: string): Promise<void>;
  /** Writes to standard error. */
  note(text: string): void;
  /** Whether a person is watching standard error. */
  isTerminal(): boolean;
  /** Calls the listener on Ctrl-C in place of ending the process. Returns the means to undo that. */
  onInterrupt(listener: () => void): () => void;
}

/** The exit codes. */
export const EXIT = { answered: 0, noAnswer: 1, badInput: 2, defect: 70, interrupted: 130 } as const;

/** Tells the user of something that does not stop the command. */
export function warn(io: Io, message: string): void {
  io.note(`warning: ${message}\n`);
}
