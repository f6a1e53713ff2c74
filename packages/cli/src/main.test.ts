import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "./arguments/commands.js";
import { TEXTBOOK, file, json, refusal, run } from "./testing/run.js";

describe("help", () => {
  test("lists every command", async () => {
    const { code, out } = await run(["--help"]);
    expect(code).toBe(0);
    for (const { name } of COMMANDS) expect(out).toContain(`\n  ${name} `);
  });

  test.each(COMMANDS.map(({ name }) => name))("of %s has examples", async (name) => {
    expect((await run([name, "-h"])).out).toContain(`Examples:\n  zeroset ${name} `);
  });

  test("the manual mentions every flag", () => {
    const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
    const flags = COMMANDS.flatMap(({ flags }) => flags.map(({ syntax }) => syntax.split(" ")[0]));
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});

describe("arguments", () => {
  test.each([
    [["-x^2 + 1", "--start", "-3"], [-1]],
    [["--start=-3", "-x^2+1"], [-1]],
    [
      ["--start", "-1,2", "-x^2 + 4", "-y + 3"],
      [-2, 3],
    ],
    [["x^2 = a*b", "--param", "a=2", "--param", "b=8"], [4]],
    [["x^2 = a*b", "--param", "a=2,b=2^3"], [4]],
    [["cos(x)", "--start", "x=-atan2(1, 0.1)"], [-Math.PI / 2]],
    [["--x - 2"], [2]],
    [["x - 2", "--method", "Newton's method"], [2]],
    [["\\frac{\\theta^{2}}{2} - 2", "--start", "\\theta=-\\frac{1}{2}"], [-2]],
    [["x = 2 # see C:\\notes"], [2]],
    [["x^2 = 4", "--bounds", "x=-inf..0"], [-2]],
    [
      ["x = 1", "y = 2", "--variables", "y,x"],
      [2, 1],
    ],
    [
      ["var u[1..2, 1..1]; for i in 1..2: u[i,1]^2 = 1", "--start", "u[1,1]=-3,u[2, 1]=2"],
      [-1, 1],
    ],
    [
      ["var u[1..2]; for i in 1..2: u[i]^2 = 1", "--start", "u=[2,-2]"],
      [1, -1],
    ],
  ])("solve %j", async (argv, x) => {
    expect((await json(["solve", ...argv])).x).toEqual(x.map((value) => expect.closeTo(value, 13)));
  });

  const circle = ["x^2 + y^2 = 4", "x*y = 1"];
  test.each([
    [["solve", ...circle], "--start x=2, y=0.5"],
    [["solve", ...circle], "--start=x=2, y=0.5"],
    [["solve", ...circle], "--start x = 2 , y = 0.5"],
    [["solve", ...circle], "--start -2, -0.5"],
    [["solve", ...circle], "--bounds x=0..1, y=0..inf --variables y, x"],
    [["solve", ...circle], "--start 2,1 --method steepest-descent, newton"],
    [["solve", "x = a/b"], "--param a=1, b=pi/4"],
    [["solve", "var u[1..3]; for i in 1..3: u[i]^2 = 1"], "--start u=[1, -2, 3]"],
    [["roots", ...circle], "--box x=[0, 5], y=0..5"],
    [["diff", "x*y*z"], "--wrt x, y --at x=1, y=2, z=3"],
    [["check", "x*y"], "--gradient y, x"],
    [["trace", "x = p", "--parameter", "p"], "--range 0, 1"],
    [["linear", "4,1; 1,3"], "--rhs 1, 2"],
  ])("%j reads %s as if it had been quoted", async (argv, flags) => {
    const quoted = flags.split(/ (?=--)/).flatMap((flag) => flag.replace(/[ =]/, "\n").split("\n"));
    const expected = await run([...argv, ...quoted]);
    expect(expected.code).toBe(0);
    expect(await run([...argv, ...flags.split(" ")])).toEqual(expected);
  });

  test("a list that ends in a comma does not swallow an equation", async () => {
    expect((await json(["solve", "--start", "x=-1,", "x^2=4"])).x).toEqual([-2]);
    expect((await json(["solve", "--start", "x=-1,", "x = 4/x"])).x).toEqual([-2]);
  });

  test.each([
    [["solve", "x^2 + y^2 = 4", "--start", "x=2", "y=0.5"], "--start x=2,y=0.5"],
    [["diff", "x*y", "--wrt", "x", "y"], "--wrt x,y"],
  ])("%j shows its reading", async (argv, advice) => {
    expect((await run(argv)).err).toContain(advice);
  });

  test("a name such as __proto__ is only a name", async () => {
    const { out } = await run(["solve", "__proto__^2 = 4", "--start", "__proto__=-1", "--json"]);
    expect(out).toContain('"values":{"__proto__":-2}');
  });

  test.each([
    [[], "A command is needed"],
    [["solv"], "Did you mean solve?"],
    [["solve"], "No equation"],
    [["solve", "x", "--strt", "1"], "Did you mean --start?"],
    [["solve", "x", "-json"], "Did you mean --json?"],
    [["solve", "x", "--start"], "--start needs a value"],
    [["solve", "x", "--start", "--json"], "--start needs a value"],
    [["solve", "x", "--start", "x="], "A number is missing"],
    [["solve", "x", "--start", "x=1,5"], "with a point"],
    [["solve", "x", "--start", "x=1/0"], "finite"],
    [["solve", "x", "--start", "x=1,x=2"], "twice"],
    [["solve", "x", "--start", "1,2"], "2 values"],
    [["solve", "x", "--method", "newtn"], 'Did you mean "newton"?'],
    [["solve", "x", "--method", "Newton-Raphson"], "The nearest is --method newton"],
    [["solve", "x", "--method", "regula falsi"], "--bounds"],
    [["solve", "x", "--compare", "newton,gauss-newton"], "levenberg-marquardt"],
    [["solve", "x", "--method", "gauss-seidel"], "--method fixed-point --update gauss-seidel"],
    [["minimize", "x", "--method", "L-BFGS"], "The nearest is --method bfgs"],
    [["solve", "x", "--max-iterations", "2.5"], "whole number"],
    [["solve", "x", "--tolerance", "0"], "above zero"],
    [["solve", "x", "--bounds", "x=0...5"], "two readings"],
    [["solve", "x", "--update", "anderson"], "--method fixed-point"],
    [["solve", "x", "--json", "--csv"], "cannot be used with"],
    [["solve", "x", "--plot", "out.PNG"], "Use --plot out.svg"],
    [["solve", "-", "--batch", "-"], "Only one input"],
  ])("%j is refused", async (argv, cause) => {
    expect(await refusal(argv, "x = 1")).toContain(cause);
  });
});

describe("files and pipes", () => {
  const utf16 = Buffer.from(`\ufeff${TEXTBOOK}`, "utf16le");
  test.each([
    ["a byte-order mark", `\ufeff${TEXTBOOK}`],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["UTF-16 with no mark", utf16.subarray(2)],
    ["Windows-1252", Buffer.from(TEXTBOOK.replace("x1^2 -", "x1\xb2 \x96"), "latin1")],
    ["old Mac line ends", TEXTBOOK.replaceAll("\n", "\r")],
    ["a code fence", "```eqs\n" + TEXTBOOK + "```\n"],
  ])("equations with %s", async (_, content) => {
    expect(await json(["solve", file("a.eqs", content)])).toEqual(await json(["solve", "-"], TEXTBOOK));
  });

  test("a missing file is one line, and no equation", async () => {
    expect(await refusal(["solve", "gone.eqs"])).toBe(
      'zeroset: Cannot read "gone.eqs": no such file or folder.\n',
    );
    expect(await refusal(["solve", file("a.eqs", "x").replace(".eqs", "")])).toContain("Cannot read");
    expect(await refusal(["solve", dirname(file("a.eqs"))])).toContain("it is a folder");
    expect(await json(["eval", "Math.PI"])).toBe(Math.PI);
  });

  test("an error names its file, line and column", async () => {
    expect(await refusal(["solve", file("a.eqs", "x = 1\r\ny +* 2")])).toMatch(
      /a\.eqs: Line 2, column 4: .*\n.*\n +\^\n$/,
    );
  });

  test("a workbook is named as one", async () => {
    expect(await refusal(["solve", file("a.xlsx", "PK\x03\x04...")])).toMatch(/a workbook[^]*--data /);
  });

  test("an unwritable plot is one line", async () => {
    const { code, err } = await run(["solve", "x", "--plot", join(file("a"), "out.svg")]);
    expect([code, err]).toEqual([2, expect.stringMatching(/^zeroset: Cannot write the plot to .*\.\n$/)]);
  });

  test.each([
    ["EPIPE", 0, ""],
    ["ENOSPC", 2, "zeroset: Cannot write the output: no space left on the device.\n"],
  ])("output that fails with %s", async (code, exit, message) => {
    const write = () => Promise.reject(Object.assign(new Error(code), { code, syscall: "write" }));
    expect(await run(["solve", "x"], { write })).toMatchObject({ code: exit, err: message });
  });

  test("a closed pipe does not cost the plot", async () => {
    const write = () => Promise.reject(Object.assign(new Error(), { code: "EPIPE", syscall: "write" }));
    const path = file("out.svg");
    await run(["solve", "x^2 = 2", "--plot", path], { write });
    expect(readFileSync(path, "utf8")).toContain("<svg");
  });
});

test.each([
  [["solve", "1/2x = 1"]],
  [["solve", "1/2x = 1", "--compare", "newton,broyden"]],
  [["solve", "x = 1/2x", "--method", "fixed-point", "--box", "x=-1..1"]],
  [["solve", "1/2x = t", "--batch", "-"]],
  [["solve", "1/2x = t", "--batch", "-", "--json"]],
  [["check", "1/2x", "--gradient", "0.5"]],
  [["diff", "1/2x"]],
  [["diff", "y = 1/2x", "--hessian"]],
  [["diff", "1/2x", "--at", "1"]],
  [["eval", "1/2x", "--at", "x=1"]],
  [["eval", "1/2x = 1", "--at", "x=1"]],
  [["minimize", "x^2 + 1/2x"]],
  [["fit", "y = 1/2t*a", "--data", "-"]],
  [["trace", "1/2x = p", "--parameter", "p", "--range", "0,1"]],
  [["roots", "1/2x = 1", "--box", "x=0..5"]],
])("%j shows a doubtful reading, once", async (argv) => {
  const { code, err } = await run(argv, argv[0] === "fit" ? "t,y\n1,2\n2,4.1" : "t\n1\n2");
  expect([code, err]).toEqual([0, expect.stringMatching(/^warning: .*\(1\/2\)\*.*\n$/)]);
});

test.each([
  [["solve", "x^2 + y^2 = 4", "x*y = 1", "--start", "2,0.5", "--compare", "newton,broyden"]],
  [["solve", "x = cos(x)", "--method", "fixed-point"]],
  [["minimize", "x^2 + 10y^2"]],
  [["fit", "y = a*t", "--data", "-"]],
  [["trace", "x^3 - x = p", "--parameter", "p", "--range", "-1,1", "--show", "x"]],
  [["roots", "x^2 = 2", "--box", "x=-2..2"]],
  [["linear", "4,1; 1,3", "--rhs", "1,2"]],
  [["eigen", "4,1; 1,3"]],
])("%j draws a plot", async (argv) => {
  const path = file("out.svg");
  expect(await run([...argv, "--plot", path], "t,y\n1,2\n2,4.1\n3,5.9")).toMatchObject({ code: 0, err: "" });
  expect(readFileSync(path, "utf8")).toMatch(/^<svg.*xmlns=/s);
});
