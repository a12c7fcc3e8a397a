import { groupBy, listed } from "@ihtc/basics";
import { type ConfigRow, type InstanceRow, loadTuning, type Store } from "@ihtc/store";

interface Narrowing {
  keepsConfig(row: ConfigRow): boolean;
  keepsInstance(row: InstanceRow): boolean;
  readonly notes: readonly string[];
}

/**
 * Narrows each tuning among these configs to its finalists. Its other configs are hundreds, each with a
 * few runs on instances of its own, so that they can be neither compared nor ranked.
 */
export function narrowToFinalists(db: Store, configs: readonly ConfigRow[]): Narrowing {
  const finalists = new Map(
    [...groupBy(configs, ({ sweep }) => sweep)].map(([sweep, rows]) => {
      const own = loadTuning(db, sweep)?.finalists;
      // One may have been renamed or deleted since.
      const isWhole = own?.configs.every((name) => rows.some(({ config }) => config === name));
      return [sweep, isWhole ? own : undefined];
    }),
  );
  return {
    keepsConfig: ({ sweep, config }) => finalists.get(sweep)?.configs.includes(config) ?? true,
    keepsInstance: ({ sweep, instance }) => finalists.get(sweep)?.instances.includes(instance) ?? true,
    notes: [...finalists].flatMap(([sweep, own]) => {
      if (!own) return [];
      const caveat = own.areTested ? "" : " They were chosen by these very runs, which flatters them.";
      return `Of the tuning "${sweep}", only ${listed(own.configs)} are shown; --config '*' shows all.${caveat}`;
    }),
  };
}
