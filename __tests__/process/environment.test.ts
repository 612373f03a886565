import { expect, test } from 'vitest';
import { inheritedEnvironment, mergeEnvironmentsOn } from '../../src/process/environment.ts';

const named = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'x']));
const secret = named(
  'ACTIONS_RUNTIME_TOKEN ACTIONS_RESULTS_URL ACTIONS_CACHE_URL ACTIONS_ID_TOKEN_REQUEST_TOKEN ACTIONS_ID_TOKEN_REQUEST_URL ' +
    'GITHUB_OUTPUT GITHUB_ENV GITHUB_PATH GITHUB_STATE GITHUB_STEP_SUMMARY',
);
const kept = named('PATH RUNNER_TRACKING_ID GITHUB_WORKSPACE GITHUB_TOKEN ACTIONS_STEP_DEBUG');
const data = named('INPUT_MASK STATE_DIR');

test('withholds what belongs to the runner', () => {
  const onRunner = { ...kept, GITHUB_ACTIONS: 'true' };
  expect(inheritedEnvironment({ ...onRunner, ...secret, ...data })).toEqual(onRunner);
  expect(inheritedEnvironment({ ...kept, ...secret, ...data, INPUT_CASES: '' })).toEqual(kept);
});

test("leaves a user's own INPUT_ and STATE_ variables alone elsewhere", () => {
  expect(inheritedEnvironment({ ...secret, ...data, UNSET: undefined })).toStrictEqual(data);
});

test('later layers win, in any spelling on Windows', () => {
  const layers = [{ Path: 'a', A: '1' }, {}, { PATH: 'b', A: '' }];
  expect(mergeEnvironmentsOn('linux', layers)).toEqual({ Path: 'a', PATH: 'b', A: '' });
  expect(mergeEnvironmentsOn('win32', layers)).toEqual({ PATH: 'b', A: '' });
});
