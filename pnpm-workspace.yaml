packages:
  - packages/*
  - bench
  - examples/playground

# Any script works in a fresh clone: pnpm installs first.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - esbuild

# The packages are peers of one another, by plain version. So any tool can pack them, and tarballs that are
# installed together find one another without a registry.
linkWorkspacePackages: true
