import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createSolver } from "zeroset";
import { ColdSolve } from "../cold.js";
import { corpusFile, readPacked } from "../corpus.js";
import { checkAnswer, race, timeRuns, type Timer } from "../measure.js";
import { checked, python, type PeerRun } from "../native.js";
import { reportCeiling, reportRatio } from "../report.js";
import { PIPES, pipeData, sample } from "../systems.js";

type Network = Record<"kind" | "P" | "Q" | "Vm" | "Va" | "from" | "to" | "G" | "B", number[]>;

interface Grid {
  readonly params: Network;
  readonly solution: { readonly v: number[]; readonly t: number[] };
}

const ACCURACY = 1e-7;
const [LOAD, SLACK] = [1, 3];

/** The equations of power-flow.eqs with the data written in, as a program would print them. */
function writtenOut({ kind, P, Q, Vm, Va, from, to, G, B }: Network): ColdSolve {
  const [active, reactive] = [0, 1].map(() => kind.map((): string[] => []));
  from.forEach((i, k) => {
    const angle = `(t${i} - t${to[k]})`;
    active[i - 1].push(`v${to[k]}*(${G[k]}*cos${angle} + ${B[k]}*sin${angle})`);
    reactive[i - 1].push(`v${to[k]}*(${G[k]}*sin${angle} - ${B[k]}*cos${angle})`);
  });
  const equations = kind.flatMap((type, i) => [
    type === SLACK ? `t${i + 1} = ${Va[i]}` : `v${i + 1}*(${active[i].join(" + ")}) = ${P[i]}`,
    type === LOAD ? `v${i + 1}*(${reactive[i].join(" + ")}) = ${Q[i]}` : `v${i + 1} = ${Vm[i]}`,
  ]);
  const variables = ["v", "t"].flatMap((name) => kind.map((_, i) => `${name}${i + 1}`));
  return new ColdSolve(equations, { variables, start: [...Vm, ...Va] });
}

function prepared(model: string, params: Network, answer: number[]): Timer {
  const solver = createSolver(model, { params });
  checkAnswer("the prepared solver", solver.solve().x, answer, ACCURACY);
  return () => timeRuns(5, () => solver.solve());
}

export function powerFlow(): void {
  const work = "grid 9241pegase";
  const path = corpusFile("grids/9241pegase.json.gz", work);
  if (path === undefined) return;
  const { params, solution } = readPacked(path) as Grid;
  const model = readFileSync(join(dirname(path), "power-flow.eqs"), "utf8");
  const answer = [...solution.v, ...solution.t];
  const [fromData, fromText] = [new ColdSolve(model, { params }), writtenOut(params)];
  const [first, again, written, theirs] = race(
    3,
    fromData.time,
    prepared(model, params, answer),
    fromText.time,
    () => checked("SciPy", python("grid_peer", path) as PeerRun | undefined, sample(answer), ACCURACY),
  );
  for (const { x } of [fromData, fromText]) checkAnswer("Zeroset", x, sample(answer), ACCURACY);
  const peer = "Newton on SciPy, MATPOWER's Jacobian";
  reportRatio({
    work: `${work}, model and data, first call`,
    ours: first,
    peer,
    theirs,
    target: { faster: 1 },
  });
  reportRatio({ work: "the same, prepared", ours: again, peer, theirs, target: { faster: 2 } });
  reportRatio({
    work: "the same, equations written out",
    ours: written,
    peer,
    theirs,
    target: { within: 3 },
  });
}

export function networkScaling(): void {
  const [small, large] = [5e4, 5e5].map((edges) => new ColdSolve(PIPES, { params: pipeData(edges) }));
  const [tenth, whole] = race(2, small.time, large.time);
  reportCeiling("pipe network of 500000 edges, time over that of 50000", whole / tenth, 12, "x");
  reportCeiling("the same, memory over that of 50000", large.megabytes / small.megabytes, 12, "x");
}
