/** Everything that a run writes into the output folder, and so all that the next run removes. */
export const OUTPUT = {
  results: 'results.json',
  junit: 'junit.xml',
  html: 'report.html',
  cases: 'cases',
  setup: 'setup',
  archives: 'archives',
  scratch: 'scratch',
} as const;
