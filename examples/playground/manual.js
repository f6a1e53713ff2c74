// A Vite plugin that serves the pages in docs/ beside the playground, and adds them to its build.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { root } from "../../scripts/sources.js";

const TYPES = { html: "text/html", css: "text/css", svg: "image/svg+xml" };
const read = (path) => readFileSync(join(root, path), "utf8");

/** The README is the first page, and all the pages lie in one folder. */
function addressOf(href) {
  if (/^https?:/.test(href)) return href;
  return href
    .replace(/^docs\//, "")
    .replace("../README.md", "index.html")
    .replace(/\.md(?=#|$)/, ".html")
    .replace(/^LICENSE$/, "licence.html");
}

function pageOf(markdown) {
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = addressOf(token.href);
    },
    renderer: {
      heading({ tokens, depth, text }) {
        const id = text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
    },
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Zeroset manual</title><link rel="stylesheet" href="manual.css">
<nav><a href="index.html">Manual</a> <a href="../">Playground</a></nav><main>${marked.parse(markdown)}</main></html>`;
}

/** How to make each file, by its name in the folder. */
function files() {
  const inFolder = (folder, ending) =>
    readdirSync(join(root, folder)).filter((name) => name.endsWith(ending));
  return new Map([
    ["index.html", () => pageOf(read("README.md"))],
    ["licence.html", () => pageOf(read("LICENSE"))],
    ["manual.css", () => read("examples/playground/src/styles/manual.css")],
    ...inFolder("docs", ".md").map((name) => [addressOf(name), () => pageOf(read(`docs/${name}`))]),
    ...inFolder("docs/images", ".svg").map((name) => [`images/${name}`, () => read(`docs/images/${name}`)]),
  ]);
}

export function manual() {
  return {
    name: "manual",
    configureServer(server) {
      server.middlewares.use("/manual", (request, response, next) => {
        const name = request.url.slice(1);
        const make = files().get(name);
        if (!make) return next();
        response.setHeader("Content-Type", TYPES[name.split(".").at(-1)]).end(make());
      });
    },
    generateBundle() {
      for (const [name, make] of files())
        this.emitFile({ type: "asset", fileName: `manual/${name}`, source: make() });
    },
  };
}
