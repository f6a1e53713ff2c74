#!/usr/bin/env node
// eslint-disable-next-line @typescript-eslint/no-require-imports -- CommonJS starts sooner
require("../dist/cli/bin.cjs");
