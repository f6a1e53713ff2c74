import { afterAll, beforeAll, describe, vi } from "vitest";

/** Stand-ins for the global `WebAssembly`. The second is what a content security policy leaves. */
const HOSTS = {
  "with WebAssembly": WebAssembly,
  "where WebAssembly is forbidden": {
    Module: function () {
      throw new Error("Wasm code generation disallowed by embedder");
    },
  },
};

/** Makes modules imported from now on start afresh, in a host with this `WebAssembly`. */
export function enterHost(webAssembly: unknown): void {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", webAssembly);
}

/** Returns to the real host, and forgets what modules have learnt of the other. */
export function leaveHost(): void {
  vi.unstubAllGlobals();
  vi.resetModules();
}

/** Runs a suite on the SIMD kernels and on the plain ones. `loaded()` gives the module as that host loads it. */
export function describeInHosts<Module>(
  name: string,
  load: () => Promise<Module>,
  suite: (loaded: () => Module) => void,
): void {
  describe.each(Object.entries(HOSTS))(`${name} %s`, (_host, webAssembly) => {
    let module: Module;
    beforeAll(async () => {
      enterHost(webAssembly);
      module = await load();
    });
    afterAll(leaveHost);
    suite(() => module);
  });
}
