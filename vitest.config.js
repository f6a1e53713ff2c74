import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { alias, root } from "./scripts/sources.js";

export default defineConfig({
  // The worker starts a built script, so its users are tested on the build.
  resolve: { alias: { ...alias, "zeroset/worker": join(root, "dist/worker-node.js") } },
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/*.test.ts", "corpus/**/*.test.ts"],
    testTimeout: 120_000,
  },
});
