#!/usr/bin/env node
import { runCli } from "./cli.ts";
import { reportFailure } from "./exit.ts";
import { guardOutputStreams } from "./output.ts";

guardOutputStreams();
await runCli(process.argv.slice(2)).catch(reportFailure);
