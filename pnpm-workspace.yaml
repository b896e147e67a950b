packages:
  - packages/*
  - apps/*
  - tooling/*

ignoredBuiltDependencies:
  - msgpackr-extract

onlyBuiltDependencies:
  - esbuild
