import { defineConfig } from "vite";
import { alias } from "../../scripts/sources.js";
import { manual } from "./manual.js";

export default defineConfig({
  // Relative addresses let any static host serve the built page from any folder.
  base: "./",
  plugins: [manual()],
  resolve: { alias },
  worker: { format: "es" },
  build: { chunkSizeWarningLimit: 1000 },
  test: { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000 } } },
});
