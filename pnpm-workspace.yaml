packages:
  - packages/*
  - tooling/*

engineStrict: true
confirmModulesPurge: false
updateNotifier: false

# Their binaries come as optional dependencies, so no install script needs to run.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - msw
  - unrs-resolver
