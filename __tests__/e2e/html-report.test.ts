import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { writeReportFiles } from '../../src/report/files.ts';
import { renderReport } from '../../src/report/html/report-page.ts';
import { attempt, caseResult, runResults } from '../report/samples.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { cli, repository, runCases } from '../support/cli.ts';
import { names, open, overflows } from '../support/report-page.ts';
import { sandbox } from '../support/sandbox.ts';

const SUITE = `test_cases:
  - { name: fine, command: git --version, tags: [git] }
  - name: differs
    command: git --version
    expected:
      compare_files:
        - { actual: new.txt, baseline: old.txt }
        - { actual: new.csv, baseline: old.csv }
`;
const files = { 'new.txt': 'a cat\n', 'old.txt': 'a dog\n', 'new.csv': 'x\n1\n2.5\n', 'old.csv': 'x\n1\n2\n' };

browserTest("a run's page explains its failure, in light and dark and on a narrow screen", async () => {
  const { folder, stdout, cases } = await runCases(SUITE, { files, args: ['--output-format', 'html'] });
  const file = join(folder, '.cli-test/report.html');
  expect(`${stdout}\n`).toBe(readFileSync(file, 'utf8'));
  const page = await openPage(file, { viewport: { width: 340, height: 700 } });
  expect(await page.textContent('h1')).toBe('1 of 2 cases failed');
  expect(await names(page)).toEqual(['differs', 'fine']);
  const shown = await page.innerText('.case');
  for (const part of ['cases.yaml:7', 'cases.yaml:8', 'git version', cases.differs.rerun])
    expect(shown).toContain(part);
  expect(await page.locator('.diff del, .diff ins').allTextContents()).toEqual(['dog', 'cat']);
  expect(await page.isVisible('.plot')).toBe(true);
  expect(await overflows(page)).toBe(false);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe('rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).toBe('rgb(13, 17, 23)');
});

browserTest('merged results list their shards, and give each a band of the timeline', async () => {
  const cwd = sandbox({ 'cases.yaml': SUITE, ...files });
  await Promise.all(
    [1, 2].map((n) => cli(cwd, ['run', 'cases.yaml', '--shard', `${n}/2`, '--output-dir', `legs/${n}`])),
  );
  const { stdout } = await cli(cwd, ['merge', 'legs', '--output-format', 'html']);
  expect(stdout).toMatch(/^<!doctype html>/);
  const page = await openPage(join(cwd, '.cli-test/report.html'));
  expect(await page.locator('#shards tbody tr').count()).toBe(2);
  expect(await page.innerText('#timeline')).toMatch(/Shard 1 of 2.*fine.*Shard 2 of 2.*differs/s);
  expect(await page.textContent('.diff ins')).toBe('cat');
});

browserTest('a stored merge shows what it tested, and a rising share first among its trends', async () => {
  const results = JSON.parse(readFileSync(join(repository, 'fixtures/formats/results-v1-merged.json'), 'utf8'));
  const page = await open(results);
  expect(await page.innerText('.lead')).toContain(
    `commit ${results.commit.slice(0, 10)} · linux-x64 · cli-test ${results.tool_version}`,
  );
  expect(await page.innerText('#trends tbody tr')).toMatch(/beam.*beam\.txt.*50%.*25%.*rising/s);
  const older = await open({ ...results, details: results.details.map(({ shard: _, ...result }) => result) });
  expect([await older.locator('#timeline').count(), await older.locator('#shards').count()]).toEqual([0, 1]);
});

browserTest('the keyboard alone filters, searches, opens a case and copies its rerun command', async () => {
  const details = [
    caseResult('one', 'passed', { tags: ['io'], output: 'a Needle' }),
    caseResult('two', 'passed', { tags: ['io'] }),
    caseResult('three', 'passed', { output: 'needle' }),
    caseResult('bad', 'failed'),
  ];
  const page = await open(runResults(details), { permissions: ['clipboard-read', 'clipboard-write'] });
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return names(page);
  };
  expect(await after('Tab', 'Tab', 'Tab', 'Enter')).toEqual(['bad']);
  expect(await after('Tab', 'Space')).toEqual(['one', 'two', 'three']);
  expect(await after('/', ...'needle')).toEqual(['one', 'three']);
  expect(await after('Tab', 'ArrowDown')).toEqual(['one']);
  await after('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await page.waitForSelector('.body');
  await after('Tab', 'Enter');
  await page.waitForSelector('text=Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(details[0].rerun);
  expect(await after('/', 'End', 'x')).toEqual([]);
  expect(await page.innerText('#shown')).toBe('No case matches.');
});

browserTest("users' text stays text", async () => {
  const texts = ['</script><i id=x></SCRIPT >', '<!--<script>', '"><i id=x>&lt;', "' $& ##[error]x", 'w'.repeat(150)];
  const details = texts.map((text) => {
    const findings = [{ file: text, line: 1, message: text }];
    return caseResult(text, 'failed', {
      ...Object.fromEntries(['description', 'file', 'command', 'output', 'rerun'].map((key) => [key, text])),
      tags: [text],
      failures: findings,
      warnings: findings,
      metrics: [{ name: text, unit: text, value: 1, better: 'lower' }],
      archive: { path: text, bytes: 1, left_out: [text], artifact: { name: text, url: 'javascript:void 0' } },
    });
  });
  const problems = texts.map((message) => ({ message }));
  const results = runResults(details, { errors: problems, warnings: problems });
  expect(await renderReport(results)).not.toMatch(/##\[|^\s*::/m);
  const page = await open(results, { viewport: { width: 340, height: 700 } });
  expect(await names(page)).toEqual(texts);
  for (const button of await page.locator('[aria-expanded]').all()) await button.click();
  for (const selector of ['.rerun pre', 'main > .finding pre', '.reason div', '.named bdi'])
    expect(await page.locator(selector).allTextContents()).toEqual(texts);
  expect(await page.locator('#x, .case a').count()).toBe(0);
  expect(await overflows(page)).toBe(false);
  expect(await page.getAttribute('meta[http-equiv]', 'content')).toMatch(
    /^default-src 'none';.*script-src 'sha256-\S+'$/,
  );
  await page.click('.group .cause >> nth=0');
  expect(await page.textContent('#chosen-cause bdi')).toBe(texts[0]);
  await page.click('text=Show all cases');
  await page.selectOption('#tag', { label: `${texts[2]} (1)` });
  expect(await names(page)).toEqual([texts[2]]);
});

browserTest('the timeline gives a case its cores, and trends and earlier attempts are shown', async () => {
  const ran = (started, fields = {}) => attempt({ status: 'passed', started, duration: 1, ...fields });
  const duration = { values: [1, 1, 1], value: 3, usual: 1, change: 2, regressed: true };
  const page = await open(
    runResults([
      caseResult('wide', 'passed', { cores: 2, attempts: [ran(0)], history: { runs: 4, flaky_runs: 0, duration } }),
      caseResult('left', 'passed', { attempts: [ran(1)] }),
      caseResult('shaky', 'passed', {
        flaky: true,
        attempts: [ran(1.5, { status: 'failed', output: 'no luck' }), ran(2.5, { number: 2 })],
      }),
    ]),
  );
  const lanes = await page.$$eval('.track', (tracks) =>
    tracks.map((track) => [...track.children].map((bar) => bar.textContent)),
  );
  expect(lanes).toEqual([
    ['wide', 'left', 'shaky'],
    ['wide', 'shaky'],
  ]);
  expect(await page.innerText('#trends')).toMatch(/wide.*3 s.*1 s.*\+200% regression/s);
  await page.click('.track .bad');
  await page.click('text=Attempt 1');
  expect(await page.innerText('.case.open')).toMatch(/flaky.*shaky.*no luck.*Attempt 2: passed/is);
});

browserTest('10,000 cases come a page at a time, and any of them can be found', async () => {
  const details = Array.from({ length: 10_000 }, (_, index) => {
    const status = index % 100 === 99 ? 'failed' : 'passed';
    const attempts = [attempt({ status, started: Math.floor(index / 2), duration: 1 })];
    return caseResult(`case-${index}`, status, { attempts, output: `${'x'.repeat(2000)} end-${index}.` });
  });
  const page = await open(runResults(details));
  expect(await page.locator('*').count()).toBeLessThan(3000);
  await page.click('text=Next');
  expect(await page.innerText('#shown')).toBe('51 to 100 of 10,000 cases');
  expect((await names(page)).at(-1)).toBe('case-9999');
  await page.fill('#search', 'end-9998.');
  expect(await names(page)).toEqual(['case-9998']);
});

test('a flood of failing output is cut, and every case is still there', async () => {
  const output = 'x'.repeat(16_000);
  const details = Array.from({ length: 3000 }, (_, index) => caseResult(`case-${index}`, 'failed', { output }));
  const page = await renderReport(runResults(details));
  expect(page.length).toBeLessThan(1.25 * LIMITS.reportDetailLength);
  expect(page).toMatch(/"id":"case-2999".*"abridged":true/);
});

test('a page that cannot be written is a warning in the other reports', async () => {
  const outputDir = sandbox();
  mkdirSync(join(outputDir, 'report.html'));
  const results = await writeReportFiles(runResults([caseResult('a', 'passed')]), { outputDir });
  expect(results).toMatchObject({
    conclusion: 'success',
    warnings: [{ message: expect.stringContaining('report.html') }],
  });
  expect(JSON.parse(readFileSync(join(outputDir, 'results.json'), 'utf8'))).toEqual(results);
});
