packages:
  - packages/*
  - examples
  - examples/apps/*
  - benchmarks
  - tests/*
  - tests/*/*
  - tests/schemas

# The tools need a newer Node than the built packages do, so the workspace brings its own.
nodeVersion: 24.21.0
allowBuilds:
  '@parcel/watcher': false
  core-js-pure: false
  esbuild: true
  node: true

# The npm scripts install before they run anything.
verifyDepsBeforeRun: false
permissions:
  arktype:
    skills: false
  solid-js:
    skills: false
  '@solidjs/web':
    skills: false
