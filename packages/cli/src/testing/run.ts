import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Io } from "../io.js";
import { main } from "../main.js";

export interface Run {
  code: number;
  out: string;
  err: string;
}

/** The system of Burden and Faires, with its start. It has a root at (0.5, 0, -pi/6). */
export const TEXTBOOK = `var x1 = 0.1, x2 = 0.1, x3 = -0.1
3*x1 - cos(x2*x3) - 1/2 = 0
x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06 = 0
exp(-x1*x2) + 20*x3 + (10*pi - 3)/3 = 0
`;

/** Runs a command line in this process. `input` is standard input, or replaces parts of the `Io`. */
export async function run(argv: string[], input: string | Uint8Array | Partial<Io> = ""): Promise<Run> {
  const isData = typeof input === "string" || input instanceof Uint8Array;
  let [out, err] = ["", ""];
  const io: Io = {
    async *read() {
      if (isData) yield Buffer.from(input);
    },
    write: async (text) => void (out += text),
    note: (text) => (err += text),
    isTerminal: () => false,
    onInterrupt: () => () => undefined,
    ...(isData ? {} : input),
  };
  const code = await main(argv, io);
  return { code, out, err };
}

/** What a command prints with `--json`. */
export async function json(argv: string[], input?: string | Uint8Array) {
  const { out, err } = await run([...argv, "--json"], input);
  if (out === "") throw new Error(err);
  return JSON.parse(out);
}

/** The complaint of a command that must refuse its input, and print nothing else. */
export async function refusal(argv: string[], input?: string | Uint8Array): Promise<string> {
  const { code, out, err } = await run(argv, input);
  if (code !== 2 || out !== "") throw new Error(`Exit ${code}:\n${out}${err}`);
  return err;
}

/** The path of a file that lasts for one test. */
export function file(name: string, content: string | Uint8Array = ""): string {
  const folder = mkdtempSync(join(tmpdir(), "zeroset-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
