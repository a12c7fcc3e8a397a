packages:
  - apps/*
  - packages/*
  - scripts

allowBuilds:
  better-sqlite3: true
  esbuild: false
  zeromq: false

overrides:
  # Version 8 compiles a pattern of all emoji as it loads, which would delay every command.
  yargs>string-width: ^7.2.0

packageExtensions:
  # It reads TypeScript with whichever compiler it finds, and would find version 7, which it cannot use.
  dependency-cruiser:
    dependencies:
      typescript: ^5.9.0
