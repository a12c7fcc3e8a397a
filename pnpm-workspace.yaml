packages:
  - apps/*
  - packages/*

allowBuilds:
  better-sqlite3: true
  esbuild: false
  zeromq: false
