import { distinct, listed } from "@ihtc/basics";
import {
  type ConfigRow,
  currentStage,
  type InstanceRow,
  loadTuning,
  participantsOf,
  type Store,
} from "@ihtc/store";

interface Narrowing {
  keepsConfig(row: ConfigRow): boolean;
  keepsInstance(row: InstanceRow): boolean;
  readonly notes: readonly string[];
}

interface Finalists {
  readonly configs: readonly string[];
  /** Missing for all of them. */
  readonly instances?: readonly string[];
  readonly caveat: string;
}

/**
 * Narrows each tuning among these configs to its finalists. Its other configs are hundreds, each with a
 * few runs on instances of its own, so that they can be neither compared nor ranked.
 */
export function narrowToFinalists(db: Store, configs: readonly ConfigRow[]): Narrowing {
  const sweeps = distinct(configs.map(({ sweep }) => sweep));
  const finalists = new Map(sweeps.map((sweep) => [sweep, finalistsOf(db, sweep)]));
  return {
    keepsConfig: ({ sweep, config }) => finalists.get(sweep)?.configs.includes(config) ?? true,
    keepsInstance: ({ sweep, instance }) => finalists.get(sweep)?.instances?.includes(instance) ?? true,
    notes: [...finalists].flatMap(([sweep, own]) => {
      if (!own) return [];
      const shown = `${listed(own.configs)} ${own.configs.length > 1 ? "are" : "is"} shown`;
      return `Of the tuning "${sweep}", only ${shown}; --config '*' shows all.${own.caveat}`;
    }),
  };
}

/** The configs of a tuning's final test, or else those of its race, or else its leader. */
function finalistsOf(db: Store, sweep: string): Finalists | undefined {
  const tuning = loadTuning(db, sweep);
  if (!tuning) return undefined;
  const [test, race] = [participantsOf(db, sweep, "test"), participantsOf(db, sweep, "race")];
  if (test.configs.length > 1) return { ...test, caveat: "" };
  if (race.configs.length > 1)
    return {
      ...race,
      caveat: " They were chosen by these very runs, so they may look better than they are.",
    };
  const { best, finished } = tuning.outcome ?? {};
  if (!best || finished) return undefined;
  return { configs: [best.config], caveat: ` It leads so far, in the ${currentStage(db, sweep)}.` };
}
