// The `zeroset` command of the root package.
import { loadScript } from "./script.js";

void loadScript().runAsProcess(process.argv.slice(2));
