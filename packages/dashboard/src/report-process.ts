// Answers each message, a Watched, with the markup of its report.

import { reportData } from "@ihtc/analysis";
import { InputError } from "@ihtc/basics";
import { renderServedReport } from "@ihtc/report";
import { renderProblem } from "@ihtc/report/live";
import { readStore } from "@ihtc/store";
import type { Watched } from "./watched.ts";

function draw({ database, selection, baseline }: Watched): string {
  try {
    return renderServedReport(readStore(database, (db) => reportData(db, selection, { baseline })));
  } catch (error) {
    if (error instanceof InputError) return renderProblem(error.message);
    throw error;
  }
}

process.on("message", (watched: Watched) => process.send?.(draw(watched), () => {}));
