import type { Problem } from '../errors.ts';
import type { RunResults } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { engineOptions, type LoadOptions, type RunOptions } from './options.ts';

export interface CaseSummary {
  /** Unique in the suite: the name, plus `~variant` in a matrix. */
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly tags: readonly string[];
  /** Where the case is written, as in results. */
  readonly file: string;
  readonly line: number;
}

export interface SuiteSummary {
  /** The selected cases and those that they depend on, in file order. */
  readonly cases: readonly CaseSummary[];
  readonly warnings: readonly Problem[];
}

function summarise({ id, name, tags, place: { file, line }, spec }: Case): CaseSummary {
  const { description } = spec.value;
  return { id, name, ...(description !== undefined && { description }), tags: [...tags], file, line };
}

/** Reads and checks case files, and runs no command. Rejects with an InputError that holds every fault. */
export async function loadSuite(options: LoadOptions): Promise<SuiteSummary> {
  const parsed = engineOptions(options, 'loadSuite');
  const [load, { selectCases }] = await Promise.all([import('../suite/load.ts'), import('../suite/select.ts')]);
  const { cases, warnings } = await load.loadSuite(parsed);
  return { cases: selectCases(cases, parsed).map(summarise), warnings };
}

/** Runs cases and writes their reports. Failing cases do not reject: see `conclusion`. Bad input does, with an InputError. */
export async function runSuite(options: RunOptions): Promise<RunResults> {
  // All is read before the first wait, since the caller may then change the object.
  const { workspace, outputDir, onEvent, signal } = options ?? {};
  let parsed: ReturnType<typeof engineOptions>;
  try {
    parsed = engineOptions(options, 'runSuite');
  } finally {
    await (await import('../engine/discard.ts')).discardEarlierReports({ workspace, outputDir });
  }
  const engine = await import('../engine/run.ts');
  return engine.runSuite(parsed, {
    signal,
    reporters: onEvent ? [{ name: 'onEvent', onEvent: async (event) => void (await onEvent(event)) }] : [],
  });
}
