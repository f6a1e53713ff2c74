import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Browser } from "playwright-core";
import { build, preview, type PreviewServer } from "vite";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** They keep the browser from calling anywhere but the page. */
const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export async function buildPage(): Promise<void> {
  await build({ root: ROOT, logLevel: "warn" });
}

/** Serves the built page on a free local port, with these headers on every file. */
export function serve(headers: Record<string, string> = {}): Promise<PreviewServer> {
  return preview({ root: ROOT, logLevel: "warn", preview: { host: "127.0.0.1", port: 0, headers } });
}

/** Starts the browser named by the CHROMIUM variable, or else the first on the PATH. */
export function launch(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (executablePath === undefined)
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM.");
  return chromium.launch({ executablePath, args: BROWSER_FLAGS });
}
