import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { badArgument } from "../failures.js";
import { warn } from "../io.js";
import { labelOf, namesFile, readText, sizeOf } from "./files.js";

/**
 * Runs a command on the texts of its operands, each a file or typed in place.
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
  const texts: string[] = [];
  for (const operand of operands) {
    if (/^-[A-Za-z]$/.test(operand) && operands.length > 1)
      warn(io, `"${operand}" is read as an equation, not as an option.`);
    if (namesFile(operand)) texts.push(await readText(operand, io));
    else if (sizeOf(`${operand}.eqs`) === undefined || operand.length < 3) texts.push(operand);
    else throw badArgument(`There is no file "${operand}". Did you mean "${operand}.eqs"?`);
  }
  try {
    return await command(texts);
  } catch (error) {
    const isInFile = error instanceof ZerosetError && error.line !== undefined && operands.length === 1;
    if (!isInFile || !namesFile(operands[0])) throw error;
    throw new ZerosetError(error.code, `${labelOf(operands[0])}: ${error.message}`);
  }
}
