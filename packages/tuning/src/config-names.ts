import type { Space, Trial } from "@ihtc/tuner";

/**
 * The config of each trial. Each setting has one, and each final test has its own, so that it can be compared apart
 * from the runs that chose its winner. A name is only a label: users may change it, and nothing is read from it.
 */
export class ConfigNames {
  readonly #space: Space;
  readonly #taken: Set<string>;
  readonly #names = new Map<string, string>();
  /** For the configs of a test that is not the first. */
  readonly #testSuffix: string;

  /** `taken` are the names of all stored configs. */
  constructor(
    space: Space,
    stored: readonly (Trial & { config: string })[],
    taken: readonly string[],
    round: number,
  ) {
    this.#space = space;
    this.#taken = new Set(taken);
    for (const trial of stored) this.#names.set(this.#keyOf(trial), trial.config);
    const earlier = stored.filter((trial) => trial.round < round);
    this.#testSuffix = earlier.some(({ stage }) => stage === "test") ? `-${earlier.length}` : "";
  }

  of(trial: Trial): string {
    const key = this.#keyOf(trial);
    const name = this.#names.get(key) ?? this.#newName(trial);
    this.#names.set(key, name);
    this.#taken.add(name);
    return name;
  }

  #newName({ stage, setting }: Trial): string {
    const space = this.#space;
    if (stage !== "test") {
      const settings = [...this.#names.keys()].filter((key) => !key.startsWith("test")).length;
      return this.#firstFree((tries) => `s${settings + tries}`);
    }
    const role = space.defaults && space.keyOf(setting) === space.keyOf(space.defaults) ? "default" : "tuned";
    return this.#firstFree((tries) => `${role}${this.#testSuffix}${tries > 1 ? `-${tries}` : ""}`);
  }

  #firstFree(nameFor: (tries: number) => string): string {
    let tries = 1;
    while (this.#taken.has(nameFor(tries))) tries++;
    return nameFor(tries);
  }

  #keyOf({ stage, round, setting }: Trial): string {
    return `${stage === "test" ? `test ${round}` : "setting"} ${this.#space.keyOf(setting)}`;
  }
}
