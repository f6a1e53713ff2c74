// The `zeroset` command of the root package.
import { loadScript } from "./script.js";

await loadScript().runAsProcess(process.argv.slice(2));
