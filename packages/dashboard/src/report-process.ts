// Answers each message, a ServedData, with the markup of its report.

import { reportData } from "@ihtc/analysis";
import { InputError } from "@ihtc/basics";
import { renderServedReport } from "@ihtc/report";
import { readStore } from "@ihtc/store";
import { renderProblem } from "./pages/page.ts";
import type { ServedData } from "./served-data.ts";

function render({ database, selection, baseline }: ServedData): string {
  try {
    return renderServedReport(readStore(database, (db) => reportData(db, selection, { baseline })));
  } catch (error) {
    if (error instanceof InputError) return renderProblem(error.message);
    throw error;
  }
}

process.on("message", (served: ServedData) => process.send?.(render(served), () => {}));
