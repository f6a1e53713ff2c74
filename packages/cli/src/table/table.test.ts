import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LineDecoder } from "../input/decode.js";
import { json, refusal, run } from "../testing/run.js";
import { workbook } from "../testing/workbook.js";
import { readCell } from "./notation.js";
import { RecordSplitter } from "./records.js";

const FIT = ["fit", "y = a + b*t", "--data", "-"];
/** On the line y = 2.5 - 2t. */
const CLEAN = "t,y\n0.25,2\n1.125,0.25\n1200.5,-2398.5\n";
const POINTS = [
  [0.25, 2],
  [1.125, 0.25],
  [1200.5, -2398.5],
];
const line = [expect.closeTo(2.5, 9), expect.closeTo(-2, 9)];
const german = (text: string): string => text.replaceAll(",", ";").replaceAll(".", ",");

describe("data as people save them", () => {
  test.each<[string, string | Uint8Array, ...string[]]>([
    ["clean", CLEAN],
    [
      "Excel's Unicode text",
      Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
    ["decimal commas", german(CLEAN)],
    ["decimal commas between spaces", german(CLEAN).replaceAll(";", "   ")],
    [
      "decimal commas in quotes",
      german(CLEAN)
        .replace(/[^;\n]+/g, '"$&"')
        .replaceAll(";", ", "),
    ],
    ["thousands points", german(CLEAN).replace("1200", "1.200")],
    ["thousands spaces", german(CLEAN).replace("1200", "1\u00a0200")],
    ["thousands commas", CLEAN.replace("1200.5", '"1,200.5"')],
    ["typographic and Fortran numbers", CLEAN.replace("-2398.5", "−2.3985D+03")],
    ["a title that names the columns", `y\nPlot of y against t, run 2\nExported,2024\n,\n${CLEAN}`],
    ["a separator line", `sep=;\n${german(CLEAN)}`],
    ["a header in a comment", `# ${CLEAN.replaceAll(",", " ")}`],
    ["padded capitals", CLEAN.replace("t,y", " T , Y ")],
    ["units in the header", CLEAN.replaceAll(",", " ").replace("t y", "t (s) y [m]")],
    ["a row of units", CLEAN.replace("y\n", "y\ns,m/s\n")],
    ["empty rows and comments", CLEAN.replace("2\n", "2\n\n , \n# checked\n") + ",\n"],
    ["Markdown", CLEAN.replace(/(.*),(.*)/g, "| $1 | $2 |").replace("\n", "\n|---|--:|\n")],
    [
      "text columns",
      'note,t,y,\n"a, ""b""\nc",0.25,2,\n5" tall,1.125,0.25\n#3,1200.5,-2398.5,\nTotal,1201.875,-2396.25',
    ],
    ["stray quotes", 'c,t,y,d\n"big, red" pipe,0.25,"2","q" \n"open,1.125,0.25,x\n""x"",1200.5,-2398.5,5" "'],
    ["JSON records", '[{"t":0.25,"y":2},\n{"y":0.25,"t":1.125,"note":"# a\\tb"},{"t":1200.5,"y":"-2398.5"}]'],
    ["JSON lists", '{"run":2,"t":[0.25,1.125,1200.5],"y":[2,0.25,-2398.5]}'],
    ["JSON rows", '{"meta":{"by":"me"},"rows":[["t","y"],[0.25,2],[1.125,0.25],[1200.5,-2398.5]]}'],
    ["loose JSON", '// run 2\n{"t":[0.25,1.125,1200.5,],"y":[2,0.25,-2398.5], // m\n"c":NaN,"d":"//,]"}'],
    ["JSON Lines", '{"t":0.25,"y":2}\n{"t":1.125,"y":0.25}\n\n{"t":1200.5,"y":-2398.5}\n'],
    ["JSON of pandas", '{"t":{"0":0.25,"1":1.125,"2":1200.5},"y":{"0":2,"1":0.25,"2":-2398.5}}'],
    ["JSON of pandas, split", '{"columns":["t","y"],"data":[[0.25,2],[1.125,0.25],[1200.5,-2398.5]]}'],
    ["a title in brackets", `[Run 2]\n${CLEAN}`],
    ["a workbook", workbook({ Notes: [["t", "the time"]], Run: [["Cooling"], [], ["t", "y"], ...POINTS] })],
    ["a workbook, whatever --decimal says", workbook({ Run: [["t", "y"], ...POINTS] }), "--decimal", "comma"],
    ["a heading that is mapped", CLEAN.replace("t,y", '"Time, s",y'), "--column", "t=Time, s"],
    ["two that are mapped", CLEAN.replace("t,y", "Time (s),Height"), "--column", "Time (s)=t,y=height"],
    ["no header", CLEAN.slice(4), "--column", "t=1,y=2"],
  ])("%s", async (_, table, ...flags) => {
    const { x, residuals } = await json([...FIT, ...flags], table);
    expect([x, residuals.length]).toEqual([line, 3]);
  });

  test.each([
    ["t,y\n1,2\n\n2,\n", 'Row 4, column "y" is empty'],
    ["t,y\nn/a,n/a\n2,3\n", 'Row 2, column "t" is "n/a"'],
    ["t,y\n#DIV/0!,1\n2,3\n", 'Row 2, column "t" is "#DIV/0!"'],
    ["t,y\n1,0x10\n", "not a number"],
    ["t,y\n1,10²\n", "not a number"],
    ["t,y\n1,1e999\n", "too large"],
    ["t,y\n1,2\n1,5,2,5\n", "Row 3 has 4 cells"],
    ["t y z\n1 2 3\n1 3\n", "Row 3 has 2 cells"],
    ['t,y\n1,"2\n2,3\n', 'Row 2, column "y" is "\\"2"'],
    ["t\ty\n1\t1,234\n", "1.234 or 1234"],
    ["t;y\n1,5;1.234\n", "1.234 or 1234"],
    ["t,y,y\n1,2,3\n", 'column 2 ("y") or column 3 ("y")'],
    ["Time,Height\n1,2\n", 'The columns are "Time", "Height"'],
    ["1,2\n3,4\n", "no header"],
    ['[{"t":1,"y":2},{"t":2,"y":null}]', 'Row 2, column "y" is "null"'],
    ['[{"t":1,"y":2},{"t":2}]', 'Row 2, column "y" is empty'],
    ['[{"t":1,"y":2},\n{"t":2 "y":3}]', "line 2, column 8"],
    [
      workbook({
        A: [
          ["t", "y"],
          [1, 2],
        ],
        B: [
          ["t", "y"],
          [2, 3],
        ],
      }),
      "Name one",
    ],
    [workbook({ Run: [[], ["t", "y"], [1, 2], [2]] }), 'Row 4, column "y" is empty'],
    ["PK\x03\x04...", "not an .xlsx workbook"],
    ["t,y\n", "no rows"],
    ["\n", "is empty"],
  ])("bad table %# is refused", async (table, cause) => {
    expect(await refusal(FIT, table)).toContain(cause);
  });

  test("--decimal settles a number with two readings", async () => {
    const mean = async (mark: string) =>
      (await json(["fit", "y = c", "--data", "-", "--decimal", mark], "y\n1,250\n")).x;
    expect([await mean("comma"), await mean("point")]).toEqual([[1.25], [1250]]);
  });

  test("a column in another case does not take over a constant, or a name with a start", async () => {
    const { out, err } = await run(
      ["fit", "y = k*e^t", "--data", "-", "--start", "k=2", "--json"],
      "t,y,E,K\n0,3,9,9\n0,3,8,8",
    );
    expect([JSON.parse(out).x, err]).toEqual([[3], ""]);
    expect((await run(FIT, CLEAN.replace("y", "Y"))).err).toContain('Column "Y" is read as y');
  });

  test("rows are counted across the blocks of a long table", async () => {
    async function* read() {
      yield Buffer.from("t,y\n");
      for (let k = 0; k < 10; k++) yield Buffer.from("1.0625,2.0625\n".repeat(3000));
      yield Buffer.from("1,x");
    }
    expect((await run(FIT, { read })).err).toContain('Row 30002, column "y"');
  });
});

describe("matrices as people save them", () => {
  test.each([
    "2.5,1\n1,2.5",
    "  2.5    1\n  1      2.5\n",
    "2,5;1\r\n1;2,5\r\n",
    "2,5 1\n1 2,5",
    "Stiffness, run 2\n\n2.5,1,\n1,2.5,\n",
    ",a,b\na,2.5,1\nb,1,2.5",
    "0,1\n2.5,1\n1,2.5",
    "[[2.5, 1],\n [1, 2.5]]",
  ])("%j", async (table) => {
    expect((await json(["eigen", "-"], table)).eigenvalues).toEqual([
      expect.closeTo(1.5),
      expect.closeTo(3.5),
    ]);
  });

  test.each([
    ["2,x\n1,2", 'Row 1, column 2 is "x"'],
    ["2,1\n1", "Row 2, column 2 is empty"],
    ["NaN,NaN\n2,1\n1,2", 'Row 1, column 1 is "NaN"'],
    ["2,1,NaN\n1,2,NaN", 'Row 1, column 3 is "NaN"'],
    ["2,1,0\n1,2,0", "2 rows and 3 columns"],
  ])("%j is refused", async (table, cause) => {
    expect(await refusal(["eigen", "-"], table)).toContain(cause);
  });
});

test("a plain cell is read as Number reads it", () => {
  const cells = fc.string({ unit: fc.constantFrom(..."0123456789.-"), minLength: 1, maxLength: 18 });
  const agrees = (cell: string) => {
    const value = readCell(cell, { ".": "decimal", ",": "unclear" });
    return /\..*\./.test(cell) || Object.is(typeof value === "number" ? value : NaN, Number(cell));
  };
  fc.assert(fc.property(cells, agrees), { seed: 1, numRuns: 5000 });
});

test("records do not depend on where the stream of bytes is cut", () => {
  const text = '\ufeffé,𝑥\r\n"a\r\nb",2\r\r"stray,3\n4,5';
  const encodings = fc.constantFrom(
    Buffer.from(text),
    Buffer.from(text, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  );
  const property = fc.property(encodings, fc.integer({ min: 1, max: 9 }), (bytes, size) => {
    const [decoder, splitter] = [new LineDecoder(), new RecordSplitter()];
    const records: string[] = [];
    for (let at = 0; at < bytes.length; at += size) {
      records.push(...splitter.push(decoder.push(bytes.subarray(at, at + size)), false));
    }
    records.push(...splitter.push(decoder.end(), true));
    expect(records).toEqual(["é,𝑥", '"a\nb",2', "", '"stray,3', "4,5"]);
  });
  fc.assert(property, { seed: 1 });
});

test("any text ends in an answer or a refusal", async () => {
  const piece = fc.constantFrom(
    ...'t y 1 2.5 , ; " # | - e'.split(" "),
    " ",
    "\t",
    "\n",
    "\n",
    "t,y\n",
    "1,2\n",
  );
  const commands = fc.constantFrom(
    FIT,
    ["eigen", "-"],
    ["linear", "-"],
    ["solve", "x = t", "--batch", "-", "--threads", "1"],
  );
  const property = fc.asyncProperty(commands, fc.array(piece, { maxLength: 12 }), async (argv, pieces) => {
    const { code, err } = await run(argv, pieces.join(""));
    expect(code, err).toBeLessThanOrEqual(2);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
