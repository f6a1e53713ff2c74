import { defineConfig } from "vitest/config";
import { alias } from "./scripts/sources.js";

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/*.test.ts", "corpus/**/*.test.ts"],
    testTimeout: 120_000,
  },
});
