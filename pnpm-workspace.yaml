packages:
  - packages/*
  - bench
  - examples/playground

# Any script works in a fresh clone: pnpm installs first.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
