import { expect } from 'vitest';
import { runWindowsCases, windowsTest } from '../support/windows.ts';

windowsTest('commands pass and fail', async () => {
  const { statuses, exitCode, all } = await runWindowsCases(`
test_cases:
  - name: passes
    command: node -p process.platform
    expected: { return_code: 0, output_contains: [win32] }
  - name: fails
    command: node -e process.exit(3)
    expected: { return_code: 0 }
`);
  expect(statuses, all).toEqual({ passes: 'passed', fails: 'failed' });
  expect(exitCode).toBe(1);
});
