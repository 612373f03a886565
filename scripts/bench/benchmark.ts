export interface Outcome {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The targets that were not met. */
  readonly misses: readonly string[];
}

export interface Benchmark {
  readonly title: string;
  run(): Outcome | Promise<Outcome>;
}
