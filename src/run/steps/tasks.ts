import { task } from '../../offload/task.ts';

export const SCAN_LOG = task('scanLog', async () => (await import('./log-search.ts')).scanLog);
export const FIRST_MATCH = task('firstMatch', async () => (await import('./log-search.ts')).firstMatch);
