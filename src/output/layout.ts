export const DEFAULT_OUTPUT_DIR = '.cli-test';

/** What a run writes into the output folder and the next run removes. */
export const OUTPUT = {
  results: 'results.json',
  junit: 'junit.xml',
  html: 'report.html',
  cases: 'cases',
  setup: 'setup',
  archives: 'archives',
  collected: 'collected',
  collectedZip: 'collected.zip',
  scratch: 'scratch',
} as const;

/** Within a case's folder. */
export const attemptFolder = (number: number) => `attempt-${number}`;

/** Within an attempt's folder: the case's `{output_dir}`. */
export const ATTEMPT_OUTPUT = 'output';

/** It is kept from run to run. */
export const LAST_FAILED = 'last-failed.json';
