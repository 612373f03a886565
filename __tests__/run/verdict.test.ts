import { expect, test } from 'vitest';
import { checkExpectations } from '../../src/check/expectations.ts';
import { expectedSchema } from '../../src/check/schema.ts';
import { newRecord } from '../../src/run/record.ts';
import { decideAttempt, decideCase } from '../../src/run/verdict.ts';
import { stepsOf } from '../../src/suite/steps.ts';
import { Table } from '../../src/table.ts';
import { ran } from '../support/check.ts';
import { load } from '../support/load.ts';

const place = { file: 'a.yaml', line: 1 };
const expectedFailure = { place, reason: undefined };
const withFaults = (...faults) => ({
  ...newRecord([]),
  faults: faults
    .map((fault) => fault.split(' in '))
    .map(([kind, origin]) => ({ kind, origin, findings: [{ ...place, message: kind }] })),
});

test.each([
  [[], 'passed', 'xpassed'],
  [['failed in program'], 'failed', 'xfailed'],
  [['timeout in program', 'error in cleanup'], 'timeout', 'xfailed'],
  [['crashed in preparation'], 'error', 'error'],
  [['cancelled in preparation'], 'cancelled', 'cancelled'],
  [['cancelled in program'], 'cancelled', 'cancelled'],
  [['error in checking'], 'error', 'error'],
  [['failed in cleanup'], 'failed', 'xpassed'],
  [['failed in cleanup', 'crashed in program'], 'failed', 'xfailed'],
])('%j is %s, or %s where a failure is expected', (faults, ...statuses) => {
  const policies = [{ strict: false }, { strict: true, expectedFailure }];
  expect(policies.map((policy) => decideCase([withFaults(...faults)], policy).status)).toEqual(statuses);
});

test('strict fails for a warning, but not for advice', () => {
  const status = (part) =>
    decideAttempt({ ...newRecord([]), [part]: [{ ...place, message: '' }] }, { strict: true }).status;
  expect([status('warnings'), status('advice')]).toEqual(['failed', 'passed']);
});

test('a step whose checks nobody made is an error, also where a failure is expected', async () => {
  const { cases } = await load(
    'test_cases:\n  - name: a\n    command: x\n    expected: { x-note: a, max_duration: 1 }',
  );
  const verdict = decideCase([newRecord(stepsOf(cases[0].tree, 'steps'))], { strict: false, expectedFailure });
  expect(verdict).toMatchObject({
    status: 'error',
    failures: [{ line: 4, message: expect.stringContaining('`max_duration` was never made') }],
  });
});

test('a check that is silent, or missing from the table, is not made', async () => {
  const input = ran(0, 'a');
  const stdout = async (checks, given) => input.registry.checks.get('stdout')({ contains: checks.contains }, given);
  const registry = { checks: Table.builtIn('check', { return_code: () => [], stdout }) };
  const value = expectedSchema.parse({
    return_code: '0',
    max_duration: '9',
    stdout: { contains: 'a', not_contains: 'b' },
  });
  const { outcomes } = await checkExpectations({ value, at: () => place }, { ...input, registry });
  expect(Object.fromEntries(outcomes.map(({ name, state }) => [name, state]))).toEqual({
    return_code: 'not made',
    max_duration: 'not made',
    'stdout.contains': 'held',
    'stdout.not_contains': 'not made',
  });
});
