import { task } from '../../offload/task.ts';

export const CHECK_TEXT = task('checkText', async () => (await import('./evaluate.ts')).evaluate);
export const LAST_NUMBER = task('lastNumber', async () => (await import('./checks/value.ts')).lastNumber);
