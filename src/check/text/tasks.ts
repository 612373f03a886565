import { task } from '../../offload/task.ts';

export const PROBE_TEXT = task('probeText', async () => (await import('./probe.ts')).probeText);
export const LAST_NUMBER = task('lastNumber', async () => (await import('./value.ts')).lastNumber);
