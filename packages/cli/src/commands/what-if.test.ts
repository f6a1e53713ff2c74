import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { file, json, refusal, run } from "../testing/run.js";

/** x = sqrt(A*k), and c stays 3. */
const MODEL = ["solve", "A = 4; param k = 1; x^2 = A*k; 2c = 6; let y = 10x"];
const csv = async (argv: string[]) =>
  (await run([...argv, "--csv"])).out
    .trim()
    .split("\n")
    .map((line) => line.split(","));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

describe("--sweep", () => {
  test.each([
    ["A=1..10:4", [1, 4, 7, 10]],
    ["A=0.1..1.1", [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1]],
    ["A=1000..1:4:log", [1000, 100, 10, 1]],
    ["A=[9,1/4]", [9, 0.25]],
  ])("%s gives those values, and leaves out what is constant", async (sweep, values) => {
    const [header, ...rows] = await csv([...MODEL, "--sweep", sweep]);
    expect(header).toEqual(["A", "x", "y", "status"]);
    expect(rows.map(([a]) => Number(a))).toEqual(values);
    expect(rows.map(([, x]) => Number(x))).toEqual(near(values.map(Math.sqrt)));
  });

  test("--show picks in every form", async () => {
    const argv = [...MODEL, "--sweep", "A=[1,4]", "--show", "y,c"];
    const path = file("a.svg");
    expect((await run([...argv, "--plot", path])).out).toBe(
      "  A  y   c\n  1  10  3\n  4  20  3\n\nSolved at 2 points.\n",
    );
    expect(readFileSync(path, "utf8")).toContain("y, c as A varies");
    expect((await csv(argv))[0]).toEqual(["A", "y", "c", "status"]);
    const { values, outputs } = (await json(argv)).points[1];
    expect([values, outputs]).toEqual([{ c: 3 }, { y: expect.closeTo(20, 12) }]);
  });

  test("two make a grid", async () => {
    const { out } = await run([...MODEL, "--sweep", "A=[1,4]", "--sweep", "k=[9,16]", "--show", "x"]);
    expect(out).toMatch(/^ {2}x +k = 9 +k = 16\n {2}A = 1 +3 +4\n {2}A = 4 +6 +8\n/);
  });

  test("at a fold it says so, and points to trace", async () => {
    const { code, out } = await run(["solve", "x^2 + 1 = a", "--sweep", "a=3..0:3"]);
    expect([code, out]).toEqual([
      1,
      expect.stringMatching(/0 +past-fold\n\nSolved at 2 of 3[^]*fold at a = 1\b.*zeroset trace/),
    ]);
  });

  test.each([
    ["A=1:0.5:10", "FROM..TO:COUNT"],
    ["A=1..10:2.5", "whole number"],
    ["A=0..10:3:log", "one sign"],
    ["A=1..inf:3", "finite"],
    ["A=1..2:1e9", "limit"],
    ["a=1..2:3", '"A"'],
  ])("%s is refused", async (sweep, cause) => {
    expect(await refusal([...MODEL, "--sweep", sweep])).toContain(cause);
  });
});

describe("--sensitivity", () => {
  test("lists the derivatives, also in proportion", async () => {
    const { out } = await run([...MODEL, "--sensitivity"]);
    expect(out).toMatch(/dx\/dA +0\.25 +0\.5\n/);
    expect(out).toMatch(/dy\/dk +10 +0\.5\n/);
  });

  test("leaves out what is only rounding", async () => {
    const model = "a = 0.7; b = 0.3; p = a*sin(b); q = p/3.3; r = 49*q/a";
    expect((await run(["solve", model, "--sensitivity", "--show", "r"])).out.match(/dr\/d\w/g)).toEqual([
      "dr/db",
    ]);
  });

  // x has the errors 0.25*0.12 and 1*0.04, which make 0.05.
  test.each([
    [["--uncertainty", "A=0.12,k=0.04"]],
    [["--uncertainty", "A=3%", "--param", "k=1±0.04"]],
    [["--sensitivity", "--param", "A=4+/-0.12,k=1±4%"]],
  ])("%j gives the error and each share", async (flags) => {
    expect((await run([...MODEL, ...flags])).out).toMatch(/x = 2\.000 ± 0\.050 +from k 64%, A 36%\n/);
    const [header, row] = await csv([...MODEL, ...flags, "--show", "x"]);
    expect(header).toEqual(["name", "value", "standardError", "d/dA", "d/dk", "share_A", "share_k"]);
    expect(row.slice(1).map(Number)).toEqual(near([2, 0.05, 0.25, 1, 0.36, 0.64]));
  });

  test("prints no number where there is no derivative", async () => {
    const { out, err } = await run(["solve", "param a = 0 ± 1; x^2 = a", "--sensitivity"]);
    expect([out, err]).toEqual([
      expect.stringMatching(/± \?[^]*dx\/da +none/),
      expect.stringContaining("fold"),
    ]);
  });
});
