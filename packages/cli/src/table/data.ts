// `--data`: tables that give values to the lists, matrices and numbers of the equations.
import { ZerosetError, suggest } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { warn } from "../io.js";
import { withDataSources, type DataSource } from "./data-sources.js";
import { readNamedColumns, readWhole, type DataValue, type Slot } from "./data-values.js";
import { hasHeading, isHeadingOf, readMapping, soughtBy, type Mapping } from "./headings.js";
import { noColumns } from "./named-table.js";
import { quote, readMark } from "./notation.js";

export interface Demand {
  /** Words by which to recognise a header. */
  readonly words: Iterable<string>;
  /** The names that may take a value from the data, once it is known which names the data offer. */
  slots(offered: readonly string[]): readonly Slot[];
}

export interface Data {
  readonly values: ReadonlyMap<string, DataValue>;
  /** The headings of the columns that no name took. */
  readonly unread: readonly string[];
}

export function readData(request: Request, demand: Demand): Promise<Data> {
  const { flags, io } = request;
  const mapped = readMapping(flags.column);
  const clues = { sought: soughtBy(demand.words, mapped), mark: readMark(flags) };
  return withDataSources(request, clues, async (sources) => {
    const slots = demand.slots([
      ...sources.flatMap(({ name, headings }) => name ?? headings),
      ...mapped.keys(),
    ]);
    const isList = (name: string): boolean =>
      slots.some((slot) => slot.name === name && slot.kind !== "number");
    // The same flag also maps the columns of a batch.
    const mapping = new Map([...mapped].filter(([name]) => flags.batch === undefined || isList(name)));
    const values = new Map<string, DataValue>();
    const origins = new Map<string, DataSource>();
    const unread: string[] = [];
    const keep = (source: DataSource, name: string, value: DataValue): void => {
      const other = origins.get(name);
      if (other) throw givenTwice(name, other, source);
      origins.set(name, source);
      values.set(name, value);
    };
    for (const source of sources) {
      const whole = wholeSlot(source, slots);
      if (whole) {
        keep(source, whole.name, await readWhole(source.table, whole, request));
        continue;
      }
      const share = shareOf(source, sources, slots, mapping);
      const found = await readNamedColumns(source.table, share.slots, share.mapping, io);
      for (const [name, value] of found.values) keep(source, name, value);
      unread.push(...found.unread);
    }
    const unfilled = slots.filter(({ name }) => !values.has(name));
    const idle = sources.filter(({ path }) => ![...origins.values()].some((used) => used.path === path));
    const lacking = unfilled.filter(({ isRequired }) => isRequired);
    if (idle.length === 1 && lacking.length === 1 && (lacking[0].kind === "matrix" || isBare(idle[0]))) {
      values.set(lacking[0].name, await readWhole(idle[0].table, lacking[0], request));
      return { values, unread: [] };
    }
    if (idle.length > 0) throw givesNothing(idle[0], slots);
    for (const doubt of nearMisses(unread, unfilled)) warn(io, doubt);
    return { values, unread };
  });
}

/** The name that a whole table is the value of: as `--data` says, or as the file or sheet is called. */
function wholeSlot(source: DataSource, slots: readonly Slot[]): Slot | undefined {
  const { name = source.table.sheet.name } = source;
  const slot = slots.find((candidate) => candidate.name === name);
  if (source.name === undefined) return slot?.kind === "matrix" || isBare(source) ? slot : undefined;
  if (slot) return slot;
  const advice = suggest(
    name,
    slots.map((candidate) => candidate.name),
  );
  throw new ZerosetError(
    "unknown-name",
    `--data names "${name}", which takes no value from a table.${advice}`,
  );
}

/** What a table may fill. A name goes first to the table that is mapped to it, or that spells it exactly. */
function shareOf(
  source: DataSource,
  sources: readonly DataSource[],
  slots: readonly Slot[],
  mapping: Mapping,
): { slots: Slot[]; mapping: Mapping } {
  const holderOf = (heading: string): DataSource =>
    sources.find(({ headings }) => hasHeading(headings, heading)) ?? sources[0];
  const own = new Map([...mapping].filter(([, heading]) => holderOf(heading) === source));
  const spells = ({ name: whole, headings }: DataSource, name: string): boolean =>
    whole === name || headings.some((heading) => isHeadingOf(heading, name));
  const isOwn = ({ name, kind }: Slot): boolean => {
    if (mapping.has(name)) return own.has(name);
    return spells(source, name) || (kind !== "number" && !sources.some((other) => spells(other, name)));
  };
  return { slots: slots.filter(isOwn), mapping: own };
}

function isBare({ headings }: DataSource): boolean {
  return headings.every((heading) => heading === "");
}

/** A misspelt heading would leave a parameter at its default. */
function nearMisses(unread: readonly string[], unfilled: readonly Slot[]): string[] {
  const names = unfilled.filter(({ kind }) => kind !== "observations").map(({ name }) => name);
  return unread.flatMap((heading) => {
    const advice = suggest(heading, names);
    return advice === "" ? [] : `Column ${quote(heading)} is not read.${advice}`;
  });
}

function givenTwice(name: string, first: DataSource, second: DataSource): ZerosetError {
  const [one, other] = [first.table.sheet.label, second.table.sheet.label];
  const advice =
    first.path === second.path && one !== first.path
      ? `Name one, as in --data "${one}".`
      : "Rename one of them.";
  return new ZerosetError("data", `Both ${one} and ${other} give "${name}". ${advice}`);
}

function givesNothing(source: DataSource, slots: readonly Slot[]): ZerosetError {
  const { path, table } = source;
  const lists = slots.filter(({ kind }) => kind !== "number");
  if (lists.length === 0) {
    const advice = 'Declare one, as in "param c[1..n]"; or, for one solve a row, use --batch.';
    return new ZerosetError("data", `The equations have no list for ${table.sheet.label} to fill. ${advice}`);
  }
  const whole = lists.find(({ kind }) => kind === "matrix" || (kind === "list" && isBare(source)));
  if (!whole)
    return noColumns(
      table,
      lists.map(({ name }) => name),
    );
  return new ZerosetError("data", `Say what ${table.sheet.label} holds, as in --data ${whole.name}=${path}.`);
}
