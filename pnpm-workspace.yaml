packages:
  - apps/*
  - packages/*

allowBuilds:
  better-sqlite3: true
  esbuild: false
  zeromq: false

overrides:
  # Version 8 compiles a pattern of all emoji as it loads, which would delay every command.
  yargs>string-width: ^7.2.0
