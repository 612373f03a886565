import type { RunResults } from '../results/types.ts';

export async function printReport(results: RunResults): Promise<void> {
  const { renderReport } = await import('../report/html/report-page.ts');
  process.stdout.write(await renderReport(results));
}
