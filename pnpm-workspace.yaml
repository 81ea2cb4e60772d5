packages:
  - packages/*
  - examples/*
  - tests
engineStrict: true
onlyBuiltDependencies:
  - esbuild
