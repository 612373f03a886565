// A worker thread. Each task loads its code when it is first asked for.
import { CHECK_TEXT, LAST_NUMBER } from '../check/text/tasks.ts';
import { serve } from '../offload/serve.ts';
import { COMPARE } from '../plugins/compare-task.ts';
import { FIRST_MATCH, SCAN_LOG } from '../run/steps/tasks.ts';

export const main = (): void => serve([CHECK_TEXT, LAST_NUMBER, SCAN_LOG, FIRST_MATCH, COMPARE]);
