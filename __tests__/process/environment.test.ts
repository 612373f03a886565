import { expect, test } from 'vitest';
import { inheritedEnvironment, mergeEnvironmentsOn } from '../../src/process/environment.ts';

const named = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'x']));
const secret = named(
  'ACTIONS_RUNTIME_TOKEN ACTIONS_RESULTS_URL ACTIONS_CACHE_URL ACTIONS_ID_TOKEN_REQUEST_TOKEN ACTIONS_ID_TOKEN_REQUEST_URL ' +
    'GITHUB_OUTPUT GITHUB_ENV GITHUB_PATH GITHUB_STATE GITHUB_STEP_SUMMARY GITHUB_ARTIFACTS GITHUB_ARTIFACTS_LIST',
);
const kept = named(
  'PATH RUNNER_TRACKING_ID GITHUB_WORKSPACE GITHUB_TOKEN ACTIONS_STEP_DEBUG GITHUB_ACTIONS INPUT_FILE STATE_DIR',
);

test('withholds only what belongs to the runner', () => {
  expect(inheritedEnvironment({ ...kept, ...secret, UNSET: undefined })).toStrictEqual(kept);
});

test('later layers win, in any spelling on Windows', () => {
  const layers = [{ Path: 'a', A: '1' }, {}, { PATH: 'b', A: '' }];
  expect(mergeEnvironmentsOn('linux', layers)).toEqual({ Path: 'a', PATH: 'b', A: '' });
  expect(mergeEnvironmentsOn('win32', layers)).toEqual({ PATH: 'b', A: '' });
});
