packages:
  - packages/*
  - apps/*
  - examples/*
  - tests
  - bench
engineStrict: true
onlyBuiltDependencies:
  - esbuild
