import { greekName } from "@zeroset/expr";

/** Gives each of the user's names an identifier that is safe in a language, and no two the same one. */
export class Identifiers {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set(["residual", "jacobian"]);

  /** Names that are safe as they stand keep their spelling, whichever others would like it. */
  constructor(
    private readonly reserved: RegExp,
    names: readonly string[],
  ) {
    for (const name of names) if (spelled(name) === name && !reserved.test(name)) this.of(name);
    for (const name of names) this.of(name);
  }

  of(name: string): string {
    const identifier = this.given.get(name) ?? this.fresh(spelled(name));
    this.given.set(name, identifier);
    return identifier;
  }

  /** An identifier like this one that is not yet in use. */
  fresh(wanted: string): string {
    let identifier = wanted;
    while (this.taken.has(identifier) || this.reserved.test(identifier)) identifier += "_";
    this.taken.add(identifier);
    return identifier;
  }
}

/** θ₁ as theta1, u[2,-1] as u_2_m1, and a letter with no name by its code. */
function spelled(name: string): string {
  const letter = (character: string): string =>
    greekName(character) ?? `u${(character.codePointAt(0) ?? 0).toString(16)}`;
  return name
    .replace("]", "")
    .replace(/[[,]/g, "_")
    .replaceAll("-", "m")
    .replace(/\W/gu, (character) =>
      /^[A-Za-z]\p{M}+$/u.test(character.normalize("NFD"))
        ? character.normalize("NFD")[0]
        : letter(character),
    );
}
