import { describe, expect, test } from "vitest";
import { refusal, run } from "../testing/run.js";

// Workers need the built command: see process.test.ts.
const batch = (...argv: string[]): string[] => ["solve", ...argv, "--batch", "-", "--threads", "1"];

async function roots(argv: string[], table: string): Promise<number[][]> {
  const { out, err } = await run([...batch(...argv), "--json"], table);
  expect(err).toBe("");
  return out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).x);
}

describe("what a column is", () => {
  test.each([
    [["param a; x^2 = a"], "a\n4\n9", [[2], [3]]],
    [["x^2 = a"], "A\n4\n9", [[2], [3]]],
    [["x^2 = 4"], "x\n-1\n1", [[-2], [2]]],
    [["param a = 1; x^2 = a"], "x;a\n-1;6,25", [[-2.5]]],
    [["x^2 = a", "--param", "a=1"], "x,a\n-1,4", [[-2]]],
    [["x^2 = a", "--variables", "x"], "x,a\n-1,4", [[-2]]],
    [
      ["A = 4; Q = 350*A"],
      "A\n1\n8",
      [
        [1, 350],
        [8, 2800],
      ],
    ],
    [["x = e"], "e\n0.5", [[0.5]]],
    [["e^2 = 4"], "e\n-1", [[-2]]],
    [["var u[1..2]; for i in 1..2: u[i]^2 = 1"], "u[2]\n-1", [[1, -1]]],
    [["param n = 1; var u[1..n]; for i in 1..n: u[i] = n"], "n\n2\n1", [[2, 2], [1]]],
  ])("%j on %j", async (argv, table, expected) => {
    expect(await roots(argv, table)).toEqual(expected);
  });

  test.each(["4 = A; Q = 350A", "A - 4 = 0; Q = 350A", "r = 2; A = pi*r^2; Q = 350A"])(
    "is said to be only a start in %j",
    async (text) => expect((await run(batch(text), "A\n1\n8")).err).toContain("The equations set A"),
  );

  test("is not guessed", async () => {
    expect(await refusal(batch("x^2 = a"), "x,a\n1,4")).toContain("not clear which");
    expect(await refusal(batch("param k = 1; x = k"), "q\n1")).toContain("No column");
  });

  test("a misspelt one is pointed out", async () => {
    const { err } = await run(batch("param a = 1, lambda = 1; x = a*lambda"), "a,lamda\n1,2");
    expect(err).toContain('Did you mean "lambda"?');
  });
});

test("failed rows are reported, and the rest go on", async () => {
  const { code, out, err } = await run(batch("x^2 = a"), "a,id\noops,p\n-4,q\n,r\n9,s\n");
  expect(code).toBe(1);
  expect(
    out
      .trim()
      .split("\n")
      .map((line) => line.split(",", 4).join()),
  ).toEqual(["a,id,x,status", "oops,p,,bad-input", "-4,q,,stalled", ",r,,bad-input", "9,s,3,converged"]);
  expect(err).toMatch(
    /Row 2, column "a".*\n.*Row 3: .*\n.*Row 4, column "a" is empty.\n.*3 of 4 rows failed/,
  );
});

test.each([[[]], [["--time-limit", "60"]]])(
  "a row that the solver refuses costs no other %j",
  async (flags) => {
    const { out } = await run(batch("param a; var x in [0, a]; x = 1", ...flags), "a\n2\n-1\nq\n3");
    expect(out.match(/^\w*-?\w,1?,[\w-]+/gm)).toEqual([
      "2,1,converged",
      "-1,,bad-input",
      "q,,bad-input",
      "3,1,converged",
    ]);
  },
);

test("a row whose unknowns differ from the header fails", async () => {
  const { out } = await run(batch("param n = 1; var u[1..n]; for i in 1..n: u[i] = n"), "n\n2");
  expect(out).toContain("bad-input");
});

test("a known stands once, and outputs come last", async () => {
  const { out } = await run(batch("A = 4; Q = 350*A; let half = Q/2"), "A\n2\nq");
  expect(out).toMatch(
    /^A,Q,status,residualNorm,iterations,message,half\n2,700,converged,0,\d,,350\nq,,bad-input,,,".*",\n$/,
  );
});

test("a misspelt name is refused before any row", async () => {
  expect(await refusal(batch("param a; x1 + x2 = a; x1 = xx2"), "a\n1")).toContain("xx2");
});

test("text stays text, and headings stay apart", async () => {
  const { out } = await run(batch("2x = 4"), 'x,status,=who\n2,"a,""b""",=1+1\n');
  expect(out).toBe(
    `start_x,status_,'=who,x,status,residualNorm,iterations,message\n2,"a,""b""",'=1+1,2,converged,0,0,\n`,
  );
});

test("a row is answered before the next arrives, and Ctrl-C keeps it", async () => {
  let interrupt = (): void => undefined;
  let written = "";
  const { code, err } = await run(batch("x = 2a"), {
    async *read() {
      yield Buffer.from("a\n21\n");
      await new Promise(() => undefined);
    },
    async write(text) {
      written += text;
      if (text.includes("converged")) interrupt();
    },
    onInterrupt: (listener) => ((interrupt = listener), () => undefined),
  });
  expect([code, err]).toEqual([130, "zeroset: Interrupted after 1 row.\n"]);
  expect(written).toMatch(/\n21,42,converged.*\n$/);
});
