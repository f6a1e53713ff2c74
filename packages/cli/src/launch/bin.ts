// The `zeroset` command of the root package.
import { loadScript } from "./script.js";

const { main, processIo } = loadScript();
process.exitCode = await main(process.argv.slice(2), processIo());
