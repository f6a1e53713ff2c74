// The built worker, in Node. The playground's tests drive it in a browser.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { afterAll, expect, it } from "vitest";
import { compile, parse, solve } from "../dist/index.js";
import { connect, createWorker } from "zeroset/worker";
import { root } from "../scripts/sources.js";

const worker = createWorker();
afterAll(() => worker.close());

/** It has no root, and each evaluation takes five million sines. */
const SLOW = "sum(i in 1..5000000: sin(i*x)/i^2) = y; x^2 + y^2 = -1";

it("gives what the library gives, with its progress first", async () => {
  const system = "let area = x*y; x^2 + y^2 = 4; area = 1";
  const [here, there] = [[], []];
  const expected = solve(system, { start: [2, 0.5], onIteration: (iterate) => here.push(iterate) });
  const result = await worker.solve(system, {
    start: [2, 0.5],
    onIteration: (iterate) => there.push(iterate),
  });
  expect([result.status, result.values, result.outputs, there]).toEqual([
    expected.status,
    expected.values,
    expected.outputs,
    here,
  ]);
  expect(here.length).toBeGreaterThan(1);
});

it("runs calls in order, each on its arguments as they were", async () => {
  const params = { a: 4 };
  const first = worker.solve([parse("x^2 - a")], { params });
  params.a = 9;
  const results = await Promise.all([first, worker.solve("x^2 - a", { params })]);
  expect(results.map(({ values }) => values.x)).toEqual([2, 3]);
});

it("is cancelled by a signal, whether it runs or waits, and goes on to the next call", async () => {
  const waiting = new AbortController();
  const calls = [
    worker.solve(SLOW, { signal: AbortSignal.timeout(20) }),
    worker.solve(SLOW, { signal: waiting.signal }),
    worker.solve(SLOW, { signal: AbortSignal.abort() }),
    worker.findRoots("x^2 = 2", { box: { x: [-2, 2] } }),
  ];
  waiting.abort();
  const settled = await Promise.allSettled(calls);
  expect(settled.map(({ reason, value }) => reason?.name ?? value.roots.length)).toEqual([
    "TimeoutError",
    "AbortError",
    "AbortError",
    2,
  ]);
});

it("rejects bad input as the library does, and what cannot be sent", async () => {
  await expect(worker.solve("x +* 1")).rejects.toMatchObject({
    name: "ZerosetError",
    code: "syntax",
    line: 1,
    column: 4,
  });
  await expect(worker.solve(compile("x"))).rejects.toThrow(/as text/);
  await expect(worker.solve("f(x)", { functions: { f: Math.sin } })).rejects.toThrow(/script of your own/);
  await expect(worker.integrate()).rejects.toThrow(/no "integrate"/);
});

it("takes a column called signal for data", async () => {
  const { values } = await worker.fit("signal = a*t", { t: [1, 2], signal: [2, 4] });
  expect(values.a).toBeCloseTo(2, 12);
});

const urlOf = (name) => JSON.stringify(pathToFileURL(join(root, `dist/${name}.js`)).href);

it("connects to a script of one's own, and reports its crash", async () => {
  const script = `import { serve } from ${urlOf("worker-node")}; serve({ twice: (x) => 2 * x, crash: () => process.exit(3) });`;
  const own = connect(() => new Worker(new URL(`data:text/javascript,${encodeURIComponent(script)}`)));
  await expect(own.crash()).rejects.toThrow(/code 3/);
  expect(await own.twice(4)).toBe(8);
  own.close();
});

it("keeps the process alive only while it is busy", () => {
  const script = `import { createWorker } from ${urlOf("worker-node")}; console.log((await createWorker().solve("2x = 6")).values.x);`;
  const options = { encoding: "utf8", timeout: 60_000 };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options)).toBe("3\n");
});
