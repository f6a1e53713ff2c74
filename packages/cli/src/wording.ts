/** The library's advice names its own options and functions. */
const PHRASES: readonly (readonly [string, string])[] = [
  ["Raise maxIterations", "Raise --max-iterations"],
  ["Raise maxPoints, or set bounds", "Raise --max-points, or set --bounds"],
  ["raise maxBoxes", "raise --max-boxes"],
  ["Use checkJacobian", "Use --jacobian"],
  ["Fix one with params", "Fix one with --param"],
  ["or symmetricEigen", "or --method symmetric"],
  ['the update "anderson", or solve', "--update anderson, or another --method"],
  ["For other equations use solve", "For other equations leave out --method fixed-point"],
  ["meant to be a column?", 'meant to be a column? Then use --column "NAME=HEADING".'],
  ["give them in the box", "give them with --box"],
];

/** The library counts a matrix's rows and columns from 0. */
const MATRIX_ENTRY = /(entry )?A\[(\d+)\]\[(\d+)\] is /g;

/** A message of the library, as it applies on the command line. */
export function inCommandTerms(message: string): string {
  return PHRASES.reduce((text, [library, command]) => text.replace(library, command), message).replace(
    MATRIX_ENTRY,
    (_, noun: string | undefined, row: string, column: string) =>
      `${noun ?? "the entry "}in row ${Number(row) + 1}, column ${Number(column) + 1} is `,
  );
}
