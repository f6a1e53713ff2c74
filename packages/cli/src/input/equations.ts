import { ZerosetError } from "@zeroset/expr";
import { inLanguage } from "../arguments/latex.js";
import type { Request } from "../arguments/request.js";
import { TABLE_FILE } from "../arguments/words.js";
import { badArgument, reworded } from "../failures.js";
import { warn, type Io } from "../io.js";
import { labelOf, namesFile, readText, sizeOf } from "./files.js";

/** A shorter word is an unknown, even if x.eqs exists. */
const SHORTEST_FILE_NAME = 3;

/**
 * Runs a command on the texts of its operands, each a file or typed in place, in the language or in LaTeX.
 * An error at a line of the only file is given the file's name.
 */
export async function withEquations(
  { operands, io }: Request,
  command: (texts: string[]) => Promise<number>,
): Promise<number> {
  if (operands.length === 0) {
    throw badArgument(
      'No equation was given. Type one, as in "x^2 = 2", or name a file, or - for standard input.',
    );
  }
  try {
    const texts: string[] = [];
    for (const operand of operands) {
      if (/^-[A-Za-z]$/.test(operand) && operands.length > 1)
        warn(io, `"${operand}" is read as an equation, not as an option.`);
      texts.push(inLanguage(await readOperand(operand, io)));
    }
    return await command(texts);
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    const table = operands.find((operand) => TABLE_FILE.test(operand));
    if (table !== undefined)
      throw reworded(
        error,
        (message) => `${message}\n${table} was read as equations. For a table, write --data ${table}.`,
      );
    const isInFile = error.line !== undefined && operands.length === 1 && namesFile(operands[0]);
    throw isInFile ? reworded(error, (message) => `${labelOf(operands[0])}: ${message}`) : error;
  }
}

async function readOperand(operand: string, io: Io): Promise<string> {
  if (namesFile(operand)) return readText(operand, io);
  if (sizeOf(`${operand}.eqs`) === undefined || operand.length < SHORTEST_FILE_NAME) return operand;
  throw badArgument(`There is no file "${operand}". Did you mean "${operand}.eqs"?`);
}
