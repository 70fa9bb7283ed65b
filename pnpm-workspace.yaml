packages:
  - packages/*
  - apps/*
  - bench
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
