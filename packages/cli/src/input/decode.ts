import { isUtf8 } from "node:buffer";
import { LIMITS, ZerosetError } from "@zeroset/expr";

/** Bytes 0x80 to 0x9F. The others are as in Latin-1. Node 20's own decoder has these wrong. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const ZIP_SIGNATURE = "PK\x03\x04";
/** The first bytes of files that are often mistaken for text. */
const SIGNATURES = [
  [ZIP_SIGNATURE, "a workbook, a document or a zip archive, but plain text is needed here"],
  ["\xd0\xcf\x11\xe0", "an old or encrypted Office file. Save it as .xlsx or CSV, with no password"],
  ["\x1f\x8b", "compressed with gzip. Pipe it through gunzip"],
  ["\xff\xfe\0\0", "UTF-32 text. Save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 text. Save it as UTF-8"],
  ["{\\rt", "rich text. Save it as plain text"],
] as const;
const SIGNATURE_LENGTH = 4;

type Encoding = "utf8" | "utf16le" | "utf16be";

/** Turns a stream of bytes into whole lines that end in "\n", whatever the encoding and the line ends. */
export class LineDecoder {
  /** Whether some line was not UTF-8, and so was read as Windows-1252. */
  guessed = false;
  private encoding: Encoding | undefined;
  private undecoded: Buffer = Buffer.alloc(0);
  /** The line that has not ended yet. Unless the text is UTF-16, each character stands for one byte. */
  private unfinished = "";
  private afterReturn = false;

  /** The lines that these bytes complete. */
  push(bytes: Uint8Array): string {
    this.undecoded = Buffer.concat([this.undecoded, bytes]);
    if (!this.encoding && this.undecoded.length < SIGNATURE_LENGTH) return "";
    const text = this.takeUnits();
    const end = text.lastIndexOf("\n") + 1;
    const lines = end > 0 ? this.unfinished + text.slice(0, end) : "";
    this.unfinished = end > 0 ? text.slice(end) : this.unfinished + text;
    if (this.unfinished.length > LIMITS.textLength) {
      throw new ZerosetError("limit", `A line is longer than the limit of ${LIMITS.textLength} characters.`);
    }
    return this.characters(lines);
  }

  /** Whatever is left at the end of the stream. DOS ends a file with Ctrl-Z. */
  end(): string {
    const rest = this.unfinished + this.takeUnits();
    return this.characters(rest.endsWith("\x1a") ? rest.slice(0, -1) : rest);
  }

  private takeUnits(): string {
    const encoding = (this.encoding ??= detect(this.undecoded));
    const length = this.undecoded.length - (encoding === "utf8" ? 0 : this.undecoded.length % 2);
    const bytes = this.undecoded.subarray(0, length);
    this.undecoded = this.undecoded.subarray(length);
    if (encoding === "utf16be") bytes.swap16();
    const units = bytes.toString(encoding === "utf8" ? "latin1" : "utf16le");
    const text = this.afterReturn && units.startsWith("\n") ? units.slice(1) : units;
    if (units !== "") this.afterReturn = units.endsWith("\r");
    return text.replace(/\r\n?/g, "\n");
  }

  /** Files that were joined have byte-order marks in the middle too. */
  private characters(units: string): string {
    const text = this.encoding === "utf8" && /[\x80-\xff]/.test(units) ? this.fromBytes(units) : units;
    return text.replaceAll("\ufeff", "");
  }

  private fromBytes(units: string): string {
    const bytes = Buffer.from(units, "latin1");
    if (isUtf8(bytes)) return bytes.toString();
    if (units.includes("\n"))
      return units
        .split("\n")
        .map((line) => this.fromBytes(line))
        .join("\n");
    this.guessed = true;
    return units
      .replace(/^\xef\xbb\xbf/, "")
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  }
}

function detect(bytes: Buffer): Encoding {
  const head = bytes.toString("latin1", 0, SIGNATURE_LENGTH);
  const kind = SIGNATURES.find(([signature]) => head.startsWith(signature))?.[1];
  if (kind !== undefined) throw new ZerosetError("data", `This is ${kind}.`);
  // With no byte-order mark, UTF-16 shows in the zero halves of its first characters.
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(head)) return "utf16le";
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(head)) return "utf16be";
  if (head.includes("\0")) throw new ZerosetError("data", "This is not a text file.");
  return "utf8";
}
