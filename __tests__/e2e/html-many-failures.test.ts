import { join } from 'node:path';
import { expect } from 'vitest';
import { attempt, caseResult, runResults } from '../report/samples.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { runCases } from '../support/cli.ts';
import { names, open, overflows } from '../support/report-page.ts';

const failing = (id, message, fields = {}) =>
  caseResult(id, 'failed', { failures: [{ file: 'a.yaml', line: 3, message }], ...fields });
const history = (fields) => ({ runs: 2, flaky_runs: 0, duration: { values: [], regressed: false }, ...fields });
const opened = (page) => page.locator('[aria-expanded=true]').allTextContents();

/** Each case compares its own file with the one baseline. */
async function reportOf(baseline, actuals, extension = 'csv') {
  const files = { [`old.${extension}`]: baseline };
  const test_cases = Object.entries(actuals).map(([name, content]) => {
    files[`${name}.${extension}`] = content;
    const compare_files = [{ actual: `${name}.${extension}`, baseline: `old.${extension}`, rtol: 1e-3, atol: 0 }];
    return { name, command: 'git --version', expected: { compare_files } };
  });
  const { folder } = await runCases(JSON.stringify({ test_cases }), { files });
  return join(folder, '.cli-test/report.html');
}

browserTest('the overview ranks numbers, a cause filters the table and a name opens its case', async () => {
  const actuals = { near: 'x\n1.0015\n', fine: 'x\n1\n', far: 'x\n1.5\n', nan: 'x\nnan\n', long: 'x\n1.0001\n2\n' };
  const page = await openPage(await reportOf('x\n1\n', actuals));
  expect(await page.innerText('#causes h2')).toBe('4 failures with 2 causes');
  expect(await names(page)).toEqual(['long', 'nan', 'far', 'near', 'fine']);
  expect(await opened(page)).toEqual([]);
  expect(await page.locator('td.excess').allTextContents()).toEqual([
    'beyond any tolerance',
    '330 times the tolerance',
    '1.5 times the tolerance',
  ]);
  await page.click('th >> text=How far off');
  await page.click('th >> text=How far off');
  expect(await names(page)).toEqual(['near', 'far', 'nan', 'long', 'fine']);

  await page.fill('#search', 'nothing has this');
  await page.locator('.cause', { hasText: 'numbers differ' }).press('Enter');
  expect(await names(page)).toEqual(['near', 'far', 'nan']);
  expect(await page.innerText('.cause[aria-pressed=true]')).toBe(await page.innerText('#chosen-cause bdi'));
  await page.click('#causes >> text="long"');
  expect(await opened(page)).toEqual(['long']);
  expect(await page.isVisible('#chosen-cause')).toBe(false);
  expect(await page.innerText(':focus')).toBe('long');
  expect(await page.locator('.body .good').count()).toBe(1);
  expect(await page.isVisible('.body .good')).toBe(false);
});

browserTest('a heading sorts one way, the other way and back, and open cases stay open', async () => {
  const ran = (id, duration) => caseResult(id, 'passed', { duration, attempts: [attempt({ status: 'passed' })] });
  const details = [ran('c10', 9), caseResult('skip', 'skipped', { attempts: [] }), ran('c9', 100), failing('z', 'no')];
  const page = await open(runResults(details));
  const sortBy = async (title) => {
    await page.getByRole('columnheader', { name: title }).getByRole('button').press('Enter');
    const marks = await page.$$eval('[aria-sort]', (all) => all.map((th) => `${th.textContent} ${th.ariaSort}`));
    return [...marks, ...(await names(page))];
  };
  expect(await sortBy('Time')).toEqual(['Time descending', 'c9', 'c10', 'z', 'skip']);
  expect(await sortBy('Time')).toEqual(['Time ascending', 'z', 'c10', 'c9', 'skip']);
  expect(await sortBy('Time')).toEqual(['z', 'c10', 'skip', 'c9']);
  await page.click('text=c10');
  expect(await sortBy('Status')).toEqual(['Status ascending', 'z', 'c10', 'c9', 'skip']);
  expect(await sortBy('Case')).toEqual(['Case ascending', 'c9', 'c10', 'skip', 'z']);
  expect(await opened(page)).toEqual(['c10', 'z']);
  await page.click('td.reason >> text=no');
  expect(await opened(page)).toEqual(['c10']);
  expect(await page.locator('.body').count()).toBe(1);
});

browserTest('with a history, new failures and rising shares of the tolerance are named', async () => {
  const name = '<i id=x>.csv';
  const tolerances = [{ name, values: [0.1, 0.4], value: 0.8, rising: true }];
  const page = await open(
    runResults([
      failing('old', 'no', { history: history({ failed_last_time: true }) }),
      caseResult('drifts', 'passed', { history: history({ tolerances }) }),
      failing('fresh', 'no', { history: history({ failed_last_time: false }) }),
    ]),
  );
  expect(await page.innerText('.group .news')).toBe('1 new, 1 failed last time too');
  await page.click('[data-only=new]');
  expect(await names(page)).toEqual(['fresh']);
  expect(await page.textContent('#rising li')).toBe(`drifts ${name} 10%, 40%, now 80%`);
  await page.click('#rising >> text=drifts');
  expect(await opened(page)).toContain('drifts');
});

browserTest('a lone failure is open beside cancelled cases, and shows the end of its output', async () => {
  const cancelled = [...'abcd'].map((id) => caseResult(id, 'cancelled'));
  const page = await open(runResults([...cancelled, failing('real', 'no', { output: 'line\n'.repeat(200) })]));
  expect(await opened(page)).toEqual(['real']);
  expect(await page.$eval('.output pre', (pre) => pre.scrollHeight - pre.scrollTop - pre.clientHeight)).toBeLessThan(2);
});

browserTest('an open case starts with the failure that the table names', async () => {
  const compare_files = ['near.csv', 'absent.csv'].map((actual) => ({ actual, baseline: 'old.csv', rtol: 1e-3 }));
  const suite = { test_cases: [{ name: 'both', command: 'git --version', expected: { compare_files } }] };
  const { folder } = await runCases(JSON.stringify(suite), { files: { 'near.csv': 'x\n1.1\n', 'old.csv': 'x\n1\n' } });
  const page = await openPage(join(folder, '.cli-test/report.html'));
  expect(await page.innerText('td.reason')).toBe('absent.csv was not written');
  expect(await page.innerText('.finding pre')).toContain('absent.csv was not written');
});

browserTest('among many causes, one with many cases is not folded away', async () => {
  const lone = [...'abcdefghijklmnopqrst'].map((letter) => failing(letter, `fault ${letter}`, { status: 'error' }));
  const page = await open(runResults([...lone, failing('one', 'common'), failing('two', 'common')]));
  expect(await page.locator('.cause:visible').last().innerText()).toBe('common');
  await page.click('text=Show 6 more causes');
  expect(await page.locator('.cause:visible').count()).toBe(21);
});

/** The numbers on the page whose characters lie on more than one line. */
function splitNumbers() {
  const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
  const split = [];
  while (texts.nextNode()) {
    for (const { 0: number, index } of texts.currentNode.data.matchAll(/\d+\.\d+(e-\d+| s\b)?|\de-\d+/g)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + number.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) split.push(number);
    }
  }
  return split;
}

browserTest('no number is split over two lines, at any width', async () => {
  const row = (first) => `${first},${'-1.2345678901234567e-05,'.repeat(6)}end\n`;
  const actuals = { numbers: row('-2.7182818284590452e-07'), words: `a ${row('3.14159e-08')}` };
  const page = await openPage(await reportOf(row('-1.4142135623730951e-07'), actuals, 'txt'));
  await page.$$eval('details', (all) => all.map((details) => details.toggleAttribute('open', true)));
  expect(await page.innerText('.diff')).toContain('-1.2345678901234567e-05');
  for (let width = 320; width < 1400; width += 45) {
    await page.setViewportSize({ width, height: 700 });
    expect([width, await page.evaluate(splitNumbers), await overflows(page)]).toEqual([width, [], false]);
  }
});
