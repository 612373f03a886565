// `accept`: makes the results of failed comparisons and `equals` checks the new expectations. It runs no case.
import { existsSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { groupBy } from '../../collections.ts';
import { InputError, messageOf } from '../../errors.ts';
import { displayPath } from '../../io/paths.ts';
import { OUTPUT } from '../../output/layout.ts';
import { removeTree } from '../../output/remove.ts';
import type { Manifest } from '../../results/manifest.ts';
import { failsRun } from '../../results/totals.ts';
import type { CaseResult } from '../../results/types.ts';
import { loadSuite } from '../../suite/load.ts';
import type { Case } from '../../suite/model.ts';
import { filtered } from '../../suite/select.ts';
import { plural } from '../../text/format.ts';
import { didYouMean } from '../../text/nearest.ts';
import type { RunOptions } from '../options.ts';
import { BaselineChanges } from './baselines.ts';
import type { Change, Remark, Remarks } from './change.ts';
import { EqualsChanges } from './equals.ts';
import { caseFilesOf } from './local.ts';
import { type Found, findSources, type Source } from './sources.ts';

interface Request {
  /** Zips and folders. With none, the last run is taken. */
  readonly paths: readonly string[];
  readonly options: Pick<RunOptions, 'workspace' | 'outputDir' | 'variables' | 'names' | 'filter'>;
  readonly signal: AbortSignal;
  /** Gives the changes to write. */
  choose(changes: readonly Change[]): Promise<readonly Change[]>;
}

export interface Accepted extends Remarks {
  readonly offered: number;
  readonly written: number;
}

const EXPECTED_FAILURE = 'it is an expected failure';

function lastRun({ workspace, outputDir }: Request['options']): string {
  const folder = resolve(workspace, outputDir);
  if (existsSync(join(folder, OUTPUT.results))) return folder;
  throw new InputError(`${displayPath(folder)} holds no finished run. Run the cases, or name a failed case's zip`);
}

function selected({ sources, results }: Found, { names, filter }: Request['options']): Found {
  const namesOf = (each: Manifest | CaseResult) => [each.id, each.name];
  const all = [...sources.map(({ manifest }) => manifest), ...results];
  const known = all.flatMap(namesOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`there is no result of a case "${unknown}"${didYouMean(unknown, known)}`);
  const matching = new Set(filter === undefined ? all : filtered(all, filter));
  if (filter !== undefined && matching.size === 0)
    throw new InputError(`there is no result of a case whose id matches "${filter}"`);
  const isWanted = (each: Manifest | CaseResult) =>
    matching.has(each) && (names.length === 0 || namesOf(each).some((name) => names.includes(name)));
  return { sources: sources.filter(({ manifest }) => isWanted(manifest)), results: results.filter(isWanted) };
}

/** Expected failures are spoken of only where they are asked for, or there is nothing else. */
function withoutManifest({ sources, results }: Found, names: readonly string[]): Remark[] {
  const covered = new Set(sources.map(({ manifest }) => manifest.id));
  const isAsked = names.length > 0 || !results.some(({ status }) => failsRun(status));
  const reasons = results.flatMap(({ id, status, accept }): [string, string][] => {
    if (status === 'xfailed' && isAsked) return [[id, EXPECTED_FAILURE]];
    if (covered.has(id) || !failsRun(status)) return [];
    const lost = "neither its folder nor its zip is here. Download the case's zip, and name that";
    return [[id, accept === undefined ? 'it has no failed comparison or `equals` whose result could be taken' : lost]];
  });
  return [...new Map(reasons)].map(([id, text]) => ({ id, text }));
}

function notesOn({ id, offers, other_failures: others, unreached_checks: unreached }: Manifest): Remark[] {
  const texts = [
    others > 0 && `${plural(others, 'other check')} failed too, and will fail again`,
    unreached > 0 &&
      `the case stopped at its first failure, and never reached ${plural(unreached, 'later check')}. Run it again, and accept again if need be`,
  ];
  return texts.flatMap((text) => (text && offers.length > 0 ? { id, text } : []));
}

/** Each source with the local case that it is of. */
async function findCases({ paths, options }: Request, sources: readonly Source[], all: Found, { refusals }: Remarks) {
  const workspace = resolve(options.workspace);
  // The last run was made here, so its case files may lie anywhere.
  const roots = paths.length > 0 ? [workspace, process.cwd()] : undefined;
  const located = sources.flatMap((source) => {
    try {
      return { source, files: caseFilesOf(source, all.sources, workspace, roots) };
    } catch (error) {
      refusals.push({ id: source.manifest.id, text: messageOf(error) });
      return [];
    }
  });
  const files = [...new Set(located.flatMap(({ files }) => files))];
  const { cases } = files.length > 0 ? await loadSuite({ ...options, cases: files, allowEmpty: true }) : { cases: [] };
  const bySelector = groupBy<Case, string>(cases, ({ selector }) => selector);
  const pairs = located.flatMap(({ source, files: [file] }) => {
    const { id, selector, files } = source.manifest;
    const testCase = bySelector.get(selector)?.find(({ root }) => root.path === file);
    if (testCase && !testCase.spec.value.expected_failure) return { source, testCase };
    refusals.push({ id, text: testCase ? EXPECTED_FAILURE : `${files[0]} has no such case here` });
    return [];
  });
  return { cases, pairs };
}

async function acceptWith(request: Request, scratch: string): Promise<Accepted> {
  const { paths, options, signal } = request;
  const all = await findSources(paths.length > 0 ? paths : [lastRun(options)]);
  const found = selected(all, options);
  const remarks: Remarks = { refusals: withoutManifest(found, options.names), notes: [] };
  for (const { id, refusals } of found.sources.map(({ manifest }) => manifest))
    remarks.refusals.push(...refusals.map(({ subject, reason }) => ({ id, subject, text: reason })));
  const offering = found.sources.filter(({ manifest }) => manifest.offers.length > 0);
  const { cases, pairs } = await findCases(request, offering, all, remarks);
  const baselines = new BaselineChanges({ workspace: resolve(options.workspace), scratch, signal }, remarks);
  const equals = new EqualsChanges(remarks);
  for (const { source, testCase } of pairs) {
    remarks.notes.push(...notesOn(source.manifest));
    for (const offer of source.manifest.offers) {
      const wish = { testCase, subject: offer.subject, from: displayPath(source.path) };
      try {
        if (offer.kind === 'equals') equals.add(wish, offer);
        else await baselines.add(wish, offer, source);
      } catch (error) {
        signal.throwIfAborted();
        remarks.refusals.push({ id: testCase.id, subject: offer.subject, text: messageOf(error) });
      }
    }
  }
  const failed = new Set(pairs.map(({ testCase }) => testCase));
  const passed = new Set(all.results.flatMap(({ id, status }) => (status === 'passed' ? id : [])));
  const others = cases.filter((testCase) => !failed.has(testCase));
  const changes = [...(await baselines.plan(others, ({ id }) => passed.has(id))), ...equals.plan(cases)];
  const chosen = await request.choose(changes);
  signal.throwIfAborted();
  return {
    ...remarks,
    offered: changes.length,
    written: (await baselines.write(chosen)) + (await equals.write(chosen)),
  };
}

/** Throws an InputError if the results or the case files cannot be read. */
export async function acceptResults(request: Request): Promise<Accepted> {
  const scratch = await mkdtemp(join(tmpdir(), 'cli-test-accept-'));
  return acceptWith(request, scratch).finally(() => removeTree(scratch));
}
