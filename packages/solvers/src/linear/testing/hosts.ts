import { vi } from "vitest";

/** Stand-ins for the global `WebAssembly`: as it is, missing, and as under a content security policy. */
export const HOSTS = {
  "with WebAssembly": WebAssembly,
  "without WebAssembly": undefined,
  "where WebAssembly is forbidden": {
    Module: function () {
      throw new Error("Wasm code generation disallowed by embedder");
    },
  },
};

/** Makes modules imported from now on start afresh, in a host with this `WebAssembly`. */
export function enterHost(name: keyof typeof HOSTS): void {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", HOSTS[name]);
}
