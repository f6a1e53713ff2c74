import { crc32 } from "node:zlib";

type Cell = string | number;

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The bytes of a minimal .xlsx file with these sheets. */
export function workbook(sheets: Record<string, Cell[][]>): Buffer {
  const names = Object.keys(sheets);
  const each = (xml: (name: string, k: number) => string) =>
    names.map((name, k) => xml(name, k + 1)).join("");
  const listed = each((name, k) => `<sheet name="${name}" sheetId="${k}" r:id="rId${k}"/>`);
  const links = each(
    (_, k) =>
      `<Relationship Id="rId${k}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/sheet${k}.xml"/>`,
  );
  return zip([
    ["xl/workbook.xml", `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${listed}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
    ...names.map((name, k): [string, string] => [`xl/worksheets/sheet${k + 1}.xml`, sheetXml(sheets[name])]),
  ]);
}

function sheetXml(rows: Cell[][]): string {
  const cellXml = (cell: Cell, place: string) =>
    typeof cell === "number"
      ? `<c r="${place}"><v>${cell}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const xml = rows.map((cells, i) => {
    const filled = cells.map((cell, j) => cellXml(cell, `${String.fromCharCode(65 + j)}${i + 1}`));
    return `<row r="${i + 1}">${filled.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${xml.join("")}</sheetData></worksheet>`;
}

/** A zip archive without compression: each file after its header, then the directory. */
function zip(files: [string, string][]): Buffer {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const halves = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, text] of files) {
    const [path, data] = [Buffer.from(name), Buffer.from(text)];
    const facts = [
      halves(20, 0, 0, 0, 33),
      words(crc32(data), data.length, data.length),
      halves(path.length, 0),
    ];
    directory = Buffer.concat([
      directory,
      words(0x02014b50),
      halves(20),
      ...facts,
      halves(0, 0, 0),
      words(0, body.length),
      path,
    ]);
    body = Buffer.concat([body, words(0x04034b50), ...facts, path, data]);
  }
  const end = [
    words(0x06054b50),
    halves(0, 0, files.length, files.length),
    words(directory.length, body.length),
    halves(0),
  ];
  return Buffer.concat([body, directory, ...end]);
}
