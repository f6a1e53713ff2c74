// Builds the packages and the root package: node scripts/build.js [kernels] [libraries] [cli] [types]
// With no stage named, it runs them all. It needs no workspace links, since `npm install git+...` runs it too.
const stages = {
  kernels: () => import("./build-kernels.js"),
  libraries: async () => (await import("./build-libraries.js")).buildLibraries(),
  cli: async () => (await import("./build-cli.js")).buildCli(),
  types: async () => (await import("./build-types.js")).buildTypes(),
};
const named = process.argv.slice(2);
for (const stage of named.length > 0 ? named : Object.keys(stages)) await stages[stage]();
