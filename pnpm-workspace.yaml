packages:
  - .toolchain
  - packages/*
  - examples
  - examples/apps/*
  - benchmarks
  - site
  - tests/*
  - tests/*/*

# The tools of .toolchain and examples resolve from anywhere in the checkout. Where a suite has
# another version of one, pnpm hoists that of the folder which sorts first.
publicHoistPattern:
  - '@angular/common'
  - '@angular/platform-browser'
  - '@angular/platform-server'
  - '@angular/router'
  - '@arethetypeswrong/cli'
  - '@babel/core'
  - '@codemirror/state'
  - '@codemirror/view'
  - '@eslint/js'
  - '@rolldown/plugin-babel'
  - '@solidjs/vite-plugin'
  - '@statelyai/inspect'
  - '@sveltejs/vite-plugin-svelte'
  - '@vitejs/plugin-react'
  - '@vitejs/plugin-vue'
  - '@vitest/browser'
  - '@vitest/browser-playwright'
  - arktype
  - babel-plugin-react-compiler
  - codemirror
  - eslint
  - eslint-plugin-svelte
  - eslint-plugin-vue
  - fast-check
  - globals
  - idb-keyval
  - node
  - playwright
  - prettier
  - prettier-plugin-svelte
  - publint
  - puppeteer-core
  - react-router
  - svelte-check
  - typedoc
  - typescript-eslint
  - valibot
  - vite
  - vitest
  - vue-eslint-parser
  - vue-router
  - vue-tsc
  - zod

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

# pnpm would install these optional peers here too. Only the example app may have them, or it gets two.
overrides:
  keelform>react-native: '-'
  keelform>@react-navigation/native: '-'
  '@keelform/react-native>react-native': '-'
  '@keelform/react-native>@react-navigation/native': '-'
