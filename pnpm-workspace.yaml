packages:
  - packages/*
  - apps/*
  - bench
  - examples/*
# The example names its dependencies as any outside package would.
linkWorkspacePackages: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
