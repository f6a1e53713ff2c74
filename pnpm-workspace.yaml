packages:
  - packages/*
  - bench
  - examples/playground

# Any script works in a fresh clone: pnpm installs first.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - esbuild

# The packages depend on one another by plain version, so that any tool can pack them.
linkWorkspacePackages: true
