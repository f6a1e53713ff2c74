import type { Io } from "./io.js";
import { main } from "./main.js";

/** Runs a command line on the streams of this process. Each is opened on first use, since that takes time. */
export async function runAsProcess(argv: readonly string[]): Promise<void> {
  let input: NodeJS.ReadStream | undefined;
  const io: Io = {
    read: () => (input = process.stdin),
    write,
    note: (text) => quiet(process.stderr).write(text),
    isTerminal: () => process.stderr.isTTY,
    onInterrupt(listener) {
      process.once("SIGINT", listener);
      return () => process.off("SIGINT", listener);
    },
  };
  process.exitCode = await main(argv, io);
  // After Ctrl-C or an error, input that is still open would keep the process alive.
  input?.destroy();
}

function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    quiet(process.stdout).write(text, (error) => {
      if (error) reject(error);
      else resolve();
    });
  });
}

/** A failed write reaches its callback too; without a listener it would also crash the process. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners("error").includes(ignore) ? stream : stream.on("error", ignore);
}

function ignore(): void {
  return undefined;
}
