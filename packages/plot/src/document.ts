// A module of its own in the build too, so that a page which never calls toSvg ships no linkedom.
import { parseHTML } from "linkedom";

/** A document that belongs to no page. */
export function detachedDocument(): Document {
  return parseHTML("<html></html>").document;
}
