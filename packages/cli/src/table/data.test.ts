import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { file, json, refusal, run } from "../testing/run.js";
import { workbook } from "../testing/workbook.js";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));
const withData = (...paths: string[]) => paths.flatMap((path) => ["--data", path]);

describe("lists", () => {
  /** Springs from a wall: k[1] = 2 holds node 1, and k[2] = 4 joins it to node 2. The answer is u = (2, 2.75). */
  const springs = [
    "param load[1..n], stiffness[1..m], to[1..m], scale = 1",
    "var u[1..n]",
    "let pull(k) = stiffness[k]*(u[to[k]] - if(to[k] > 1, u[to[k] - 1], 0))",
    "for i in 1..n: sum(k in 1..m where to[k] == i: pull(k)) - sum(k in 1..m where to[k] == i + 1: pull(k)) = scale*load[i]",
  ];
  const [nodes, edges] = ["name,load (N)\nA,1\nB,3\n", "to;stiffness\n1;2,0\n2;4,0\n"];

  test.each<[string, () => string[]]>([
    ["two tables", () => withData(file("nodes.csv", nodes), file("edges.csv", edges))],
    ["two tables after one flag", () => ["--data", file("nodes.csv", nodes), file("edges.csv", edges)]],
    ["tables and --param", () => [...withData(file("edges.csv", edges)), "--param", "load=[1, 6/2]"]],
    ["JSON lists", () => withData(file("a.json", '{"load":[2,6],"scale":0.5,"to":[1,2],"stiffness":[2,4]}'))],
    [
      "JSON tables",
      () =>
        withData(file("a.json", '{"nodes":[{"load":1},{"load":3}],"edges":{"to":[1,2],"stiffness":[2,4]}}')),
    ],
    [
      "sheets",
      () =>
        withData(
          file(
            "a.xlsx",
            workbook({
              Nodes: [["load", "scale"], [2, 0.5], [6]],
              Edges: [
                ["to", "stiffness"],
                [1, 2],
                [2, 4],
              ],
            }),
          ),
        ),
    ],
    [
      "one sheet of several",
      () =>
        withData(
          `${file("a.xlsx", workbook({ Old: [["load"], [9], [9]], New: [["load"], [1], [3]] }))}:new`,
          file("e.csv", edges),
        ),
    ],
    [
      "a mapped column",
      () => [
        ...withData(file("e.csv", edges), file("n.csv", "Force\n1\n# newtons\n3\n\n")),
        "--column",
        "load=Force",
      ],
    ],
    ["a named file", () => withData(`load=${file("f.txt", "1 3")}`, file("e.csv", edges))],
    ["a bare file", () => withData(file("f.txt", "1\n3\n"), file("e.csv", edges))],
    [
      "the exact heading first",
      () => withData(file("e.csv", "to,stiffness,Load\n1,2,9\n2,4,9"), file("n.csv", nodes)),
    ],
  ])("from %s", async (_, flags) => {
    const { code, out, err } = await run(["solve", ...springs, ...flags(), "--json"]);
    expect([code, err]).toEqual([0, ""]);
    expect(JSON.parse(out).x).toEqual(near([2, 2.75]));
  });

  test.each([
    ["name,load\nA,1\nB,\n", /n\.csv: load\[2\]: Row 3, column "load" is empty/],
    ["load\n1\n\n3\n", /n\.csv: load\[2\]: Row 3, column "load" is empty/],
    ["load\n\n1\n3\n", /n\.csv: load\[1\]: Row 2, column "load" is empty/],
    ['{"load":[1,null]}', /n\.csv: load\[2\]: Row 2, column "load" is "null"/],
    ["load,scale\n1,1\n3,2\n", /scale is one number, but here it has 2.*--batch/],
    ["load,to\n1,1\n3,2\n", /Both .*n\.csv and .*e\.csv give "to"/],
    ["force\n1\n3\n", /No column of .*n\.csv.*--column/],
  ])("%j is refused", async (table, cause) => {
    expect(
      await refusal(["solve", ...springs, ...withData(file("n.csv", table), file("e.csv", edges))]),
    ).toMatch(cause);
  });

  test("a misspelt heading does not leave a default in silence", async () => {
    const { err } = await run([
      "solve",
      ...springs,
      ...withData(file("n.csv", "load,scael\n1,2\n3,2"), file("e.csv", edges)),
    ]);
    expect(err).toContain('Did you mean "scale"?');
  });
});

describe("matrices", () => {
  const argv = [
    "solve",
    "param A[1..n, 1..n]; var x[1..n]; for i in 1..n: sum(j in 1..n: A[i, j]*x[j]) = i + 4",
  ];

  test.each<[string, () => string[]]>([
    ["--param", () => ["--param", "A=[[1,2],[3,4]]"]],
    ["--param, by rows", () => ["--param", "A=[1 2; 3 4]"]],
    ["a named file", () => withData(`A=${file("m.csv", ",x,i\nx,1,2\ni,3,4")}`)],
    ["the only file", () => withData(file("m.txt", "1 2\n3 4"))],
    ["numbered columns", () => withData(file("m.csv", "A2,id,A1\n2,7,1\n4,8,3"))],
    ["JSON", () => withData(file("m.json", '{"B":[[9]],"A":[[1,2],[3,4]]}'))],
    [
      "a sheet",
      () =>
        withData(
          file(
            "m.xlsx",
            workbook({
              B: [[9]],
              A: [
                [1, 2],
                [3, 4],
              ],
            }),
          ),
        ),
    ],
  ])("from %s", async (_, flags) => {
    expect((await json([...argv, ...flags()])).x).toEqual(near([-4, 4.5]));
  });

  test("a bad cell is named", async () => {
    expect(await refusal([...argv, ...withData(file("A.csv", "1,2\n3,"))])).toContain(
      "A.csv: A: Row 2, column 2 is empty",
    );
  });
});

describe("every command takes --data", () => {
  const total = "param c[1..n]; let s = sum(k in 1..n: c[k])";
  test.each<[string[], (result) => unknown]>([
    [["solve", total, "x = s", "--certify"], ({ certificate }) => certificate.x[0]],
    [["solve", total, "x = s", "--method", "fixed-point"], ({ x }) => x[0]],
    [["solve", total, "x = a*s", "--batch", "-"], ({ x }) => x[0]],
    [["eval", "sum(k in 1..len(c): c[k])"], (value) => value],
    [["diff", total, "s*x", "--at", "x=1"], (value) => value],
    [["check", total, "s*x", "--gradient", "0"], ({ mismatches }) => mismatches[0].exact],
    [["minimize", total, "(x - s)^2"], ({ x }) => x[0]],
    [["fit", total, "y = b*a/s", "--data", "-"], ({ x }) => x[0]],
    [["trace", total, "x = s + p", "--parameter", "p", "--range", "0,1"], ({ points }) => points[0].x[0]],
    [["roots", total, "x = s", "--box", "x=0..9"], ({ roots }) => roots[0].x[0]],
  ])("%j", async (argv, read) => {
    const input = argv[0] === "fit" ? "a,y\n1,1\n2,2" : "a\n1";
    expect(read(await json([...argv, ...withData(file("c.csv", "c\n1\n2\n4"))], input))).toBeCloseTo(7, 9);
  });

  test("and its plot", async () => {
    const path = file("a.svg");
    await run(["solve", total, "x^2 = s", ...withData(file("c.csv", "c\n1\n3")), "--plot", path]);
    expect(readFileSync(path, "utf8")).toContain("<svg");
  });
});
