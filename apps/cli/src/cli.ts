import type { Argv } from "yargs";
import { archive } from "./commands/archive.ts";
import { bound } from "./commands/bound.ts";
import { compare } from "./commands/compare.ts";
import { completion } from "./commands/completion.ts";
import { convert } from "./commands/convert.ts";
import { db } from "./commands/db.ts";
import { diff } from "./commands/diff.ts";
import { edit } from "./commands/edit.ts";
import { explain } from "./commands/explain.ts";
import { exportRuns } from "./commands/export.ts";
import { fetch } from "./commands/fetch.ts";
import { generate } from "./commands/generate.ts";
import { importResults } from "./commands/import.ts";
import { keygen } from "./commands/keygen.ts";
import { logs } from "./commands/logs.ts";
import { model } from "./commands/model.ts";
import { params } from "./commands/params.ts";
import { plot } from "./commands/plot.ts";
import { query } from "./commands/query.ts";
import { rank } from "./commands/rank.ts";
import { replan } from "./commands/replan.ts";
import { report } from "./commands/report.ts";
import { rerun } from "./commands/rerun.ts";
import { serve } from "./commands/serve.ts";
import { solve } from "./commands/solve.ts";
import { status } from "./commands/status.ts";
import { submit } from "./commands/submit.ts";
import { sweep } from "./commands/sweep.ts";
import { tune } from "./commands/tune.ts";
import { validate } from "./commands/validate.ts";
import { verify } from "./commands/verify.ts";
import { view } from "./commands/view.ts";
import { worker } from "./commands/worker.ts";
import { createParser } from "./parser.ts";

/** In the order of the help. A command imports its packages inside its handler, so that none pays for another's. */
function withCommands(parser: Argv): Argv {
  parser.command(solve);
  parser.command(validate);
  parser.command(replan);
  parser.command(diff);
  parser.command(explain);
  parser.command(bound);
  parser.command(model);
  parser.command(params);
  parser.command(generate);
  parser.command(convert);
  parser.command(fetch);
  parser.command(sweep);
  parser.command(tune);
  parser.command(worker);
  parser.command(keygen);
  parser.command(status);
  parser.command(logs);
  parser.command(rerun);
  parser.command(query);
  parser.command(exportRuns);
  parser.command(importResults);
  parser.command(db);
  parser.command(compare);
  parser.command(rank);
  parser.command(report);
  parser.command(plot);
  parser.command(serve);
  parser.command(view);
  parser.command(edit);
  parser.command(submit);
  parser.command(archive);
  parser.command(verify);
  parser.command(completion(parser));
  return parser;
}

export async function runCli(args: readonly string[]): Promise<void> {
  await withCommands(createParser(args)).parseAsync();
}
