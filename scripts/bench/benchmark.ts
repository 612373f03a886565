export interface Settings {
  readonly runs: number;
  /** The Node that runs dist/. */
  readonly node: string;
  /** Where generated data is kept from one call to the next. */
  readonly cache: string;
  /** Commands by name. */
  readonly peers: ReadonlyMap<string, readonly string[]>;
}

export interface Outcome {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The targets that were not met. */
  readonly misses: readonly string[];
}

export interface Benchmark {
  readonly title: string;
  run(settings: Settings): Outcome | Promise<Outcome>;
}
