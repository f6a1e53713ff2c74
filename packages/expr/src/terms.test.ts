import { expect, it } from "vitest";
import { ZerosetError } from "./error.js";
import { messageIn } from "./terms.js";

const flags = { option: (name) => `--${name}` };

it("words a message for the library, and again for another front end", () => {
  const error = new ZerosetError(
    "argument",
    (terms) => `Give ${terms.option("box")} to ${terms.routine("f")}.`,
  );
  expect(error.message).toBe("Give box to f.");
  expect(messageIn(error, flags)).toBe("Give --box to f.");
});

it("leaves alone a user's text that looks like advice", () => {
  expect(messageIn(new ZerosetError("syntax", "Raise box"), flags)).toBe("Raise box");
});
