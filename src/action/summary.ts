import { describeProblem, type Problem } from '../errors.ts';
import { KIB, LIMITS } from '../limits.ts';
import { describeCommands, ofCases } from '../report/failure.ts';
import { byTurns, overviewOf } from '../report/overview.ts';
import { describeSchedule, usageCells } from '../report/resources.ts';
import { allSkippedWarning } from '../results/totals.ts';
import type { CaseResult, RunResults, Status } from '../results/types.ts';
import { clip, ELLIPSIS, firstLine, formatCount, formatSeconds, plural } from '../text/format.ts';
import { code, escapeHtml, fenced, NAME_LENGTH, nameOf, table, zipNote } from './summary-html.ts';
import { overviewSections } from './summary-overview.ts';
import { flakySection, performanceSection } from './summary-trends.ts';
import type { Uploaded } from './upload.ts';

const SLOWEST_CASES = 5;
const TEXT_LENGTH = 4000;
const SIDE_LIST_BYTES = 50 * KIB;

/** From the fullest. All failures get the first that lets all of them fit. */
const DETAIL = ['output', 'reason', 'headline', 'name'] as const;
type Detail = (typeof DETAIL)[number];

const bytesOf = (text: string): number => Buffer.byteLength(text);
const problemBlock = (problem: Problem): string => fenced(clip(describeProblem(problem), TEXT_LENGTH));

/** A heading and as many blocks as fit, with a count of the rest. */
function section<Item>(title: string, items: readonly Item[], render: (item: Item) => string, bytes: number) {
  if (items.length === 0) return { text: '', complete: true };
  const rest = (count: number): string =>
    `<p>${ELLIPSIS} and ${formatCount(count)} more, for which there is no room here.</p>\n\n`;
  let text = `<h3>${title}</h3>\n\n`;
  let room = bytes - bytesOf(text + rest(items.length));
  for (const [index, item] of items.entries()) {
    const block = `${render(item)}\n\n`;
    room -= bytesOf(block);
    if (room < 0) return { text: text + rest(items.length - index), complete: false };
    text += block;
  }
  return { text, complete: true };
}

function outputBlock({ output }: CaseResult): string {
  if (output.trim() === '') return '';
  const half = TEXT_LENGTH / 2;
  const shown = output.length > TEXT_LENGTH ? output.slice(0, half) + ELLIPSIS + output.slice(-half) : output;
  return `<details><summary>Output</summary>${fenced(shown)}</details>`;
}

function failureBlock(result: CaseResult, upload: Uploaded | undefined, detail: Detail): string {
  const { file, line } = result.failures[0] ?? result;
  const zip = zipNote(result, upload);
  if (detail === 'name') return `<p>${nameOf(result)}${upload ? ` ${zip}` : ''}</p>`;
  const head = `<p><b>${nameOf(result)}</b> ${result.status} at ${code(`${file}:${line}`)}, ${zip}</p>`;
  if (detail === 'headline') return head + fenced(clip(firstLine(result.message), 200));
  const commands = describeCommands(result, upload?.name).split('\n');
  const reason = fenced([result.message, ...commands].map((text) => clip(text, TEXT_LENGTH)).join('\n'));
  return head + reason + (detail === 'output' ? outputBlock(result) : '');
}

function failures(failing: readonly CaseResult[], uploads: readonly Uploaded[], bytes: number): string {
  const uploadOf = new Map(uploads.map((upload) => [upload.case, upload]));
  let text = '';
  for (const detail of DETAIL) {
    const render = (result: CaseResult) => failureBlock(result, uploadOf.get(result.id), detail);
    const tried = section('Failures', failing, render, bytes);
    text = tried.text;
    if (tried.complete) break;
  }
  return text;
}

function totals(results: RunResults): string {
  const { conclusion, total, passed, failed, skipped, flaky, duration, machine } = results;
  const success =
    allSkippedWarning(results.details).length > 0
      ? '⚠️ Nothing was tested: every case was skipped'
      : '✅ Command-line tests passed';
  const verdict = conclusion === 'success' ? success : '❌ Command-line tests failed';
  const counts = [total, passed, failed, skipped, flaky].map(formatCount);
  return `<h2>${verdict}</h2>\n\n${table(
    ['Total', 'Passed', 'Failed', 'Skipped', 'Flaky', 'Time', 'Cores', 'Memory'],
    [[...counts, formatSeconds(duration), String(machine.cores), `${formatCount(Math.round(machine.memory_mb))} MB`]],
  )}\n\n`;
}

function slowest(details: readonly CaseResult[]): string {
  const rows = details
    .filter(({ attempts }) => attempts.length > 0)
    .sort((a, b) => b.duration - a.duration)
    .slice(0, SLOWEST_CASES)
    .map((result) => [nameOf(result), formatSeconds(result.duration), String(result.cores), ...usageCells(result)]);
  return rows.length === 0
    ? ''
    : `<h3>Slowest cases</h3>\n\n${table(['Case', 'Time', 'Cores', 'Peak memory', 'CPU time'], rows)}\n`;
}

function shardTable({ shards }: RunResults): string {
  if (shards === undefined) return '';
  const rows = shards.map(({ index, count, conclusion, total, duration }) => [
    `${index} of ${count}`,
    conclusion === 'success' ? '✅ passed' : '❌ failed',
    formatCount(total),
    formatSeconds(duration),
  ]);
  return `<h3>Shards</h3>\n\n${table(['Shard', 'Result', 'Cases', 'Time'], rows)}\n\n`;
}

export function renderSummary(results: RunResults, uploads: readonly Uploaded[], reportUrl?: string): string {
  const { details } = results;
  const list = (title: string, problems: readonly Problem[]): string =>
    section(title, problems, problemBlock, SIDE_LIST_BYTES).text;
  const withStatus = (wanted: Status) =>
    ofCases(details, ({ status, file, line, message }) => (status === wanted ? [{ file, line, message }] : []));
  const leftOut = ofCases(details, ({ archive }) => archive?.left_out.map((message) => ({ message })) ?? []);
  const report = reportUrl ? `<p><a href="${escapeHtml(reportUrl)}">The full report</a></p>\n\n` : '';
  const overview = overviewOf(details);
  const before =
    totals(results) + report + list('Errors', results.errors) + overviewSections(overview, SIDE_LIST_BYTES);
  const after = [
    flakySection(details, uploads, SIDE_LIST_BYTES),
    performanceSection(details, SIDE_LIST_BYTES),
    list('Warnings', [...results.warnings, ...ofCases(details, ({ warnings }) => warnings)]),
    list('Left out of the zips', leftOut),
    list('To inspect', withStatus('inspect')),
    list('Expected failures', withStatus('xfailed')),
    list('Skipped', withStatus('skipped')),
    results.schedule ? `<p>${describeSchedule(results.schedule, (name) => code(clip(name, NAME_LENGTH)))}</p>\n\n` : '',
    shardTable(results),
    slowest(details),
  ].join('');
  return before + failures(byTurns(overview.groups), uploads, LIMITS.summaryBytes - bytesOf(before + after)) + after;
}

export function renderRefusal(problems: readonly Problem[]): string {
  const title = `❌ Command-line tests could not run: ${plural(problems.length, 'error')}`;
  return section(title, problems, problemBlock, LIMITS.summaryBytes).text;
}
