import { expect } from "vitest";
import { ZerosetError } from "../error.js";

/** The ZerosetError that an action throws. */
export function failure(action) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(ZerosetError);
  return thrown;
}
