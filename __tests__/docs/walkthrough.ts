// Follows a page as its reader would. What is done with a block depends on its language and on the words before it:
//
// - Any block after "Save this as `FILE`:" is saved.
// - A diff after "line of `FILE`:" changes that line.
// - A sh block is run. It must exit with 1 if the page shows a FAIL or ERROR for it, and else with 0.
// - A text block after it must be its output. A line of "..." matches any number of lines.
//
// A block that pushes starts the workflow, and its output is then the job's log.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { runAction } from '../support/action.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { FENCE, parseYaml, read } from './pages.ts';

/** Times, sizes of machines and measured usage differ from run to run. */
const steady = (text) =>
  text
    .trimEnd()
    .replace(/\d[\d.]* s\b/g, 'N s')
    .replace(/\(N s, .*\)/g, '(N s)')
    .replace(/\(\d+ cores?, .*\)/g, '(machine)');

export function shows(shown, output) {
  const literal = (line) => `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\n`;
  const lines = steady(shown).split('\n');
  const pattern = lines.map((line) => (line === '...' ? '(?:.*\n)*' : literal(line))).join('');
  return new RegExp(`^${pattern}$`).test(`${steady(output)}\n`);
}

/** A home with `cli-test` installed. Its git reaches no network, and takes a folder for the reader's GitHub repository. */
async function newReader() {
  const remote = sandbox();
  const home = sandbox({
    'bin/cli-test': `#!/bin/sh\nexec "${process.execPath}" "${join(repository, 'dist/cli.js')}" "$@"\n`,
    '.gitconfig': `[user]\nname = Test\nemail = test@example.com\n[url "${remote}"]\ninsteadOf = https://github.com/YOU/cooling.git\n`,
  });
  mkdirSync(join(home, 'Downloads'));
  const env = { HOME: home, PATH: `${join(home, 'bin')}:${process.env.PATH}`, GIT_ALLOW_PROTOCOL: 'file' };
  const options = { env, extendEnv: false, stdin: 'ignore' };
  await execa('git', ['init', '--bare', remote], options);
  return { home, remote, options, cwd: sandbox() };
}

async function runCommands(reader, commands) {
  const script = `exec 2>&1; trap 'pwd > ~/cwd' EXIT\n${commands}`;
  const { exitCode, stdout } = await execa('bash', ['-ec', script], {
    ...reader.options,
    cwd: reader.cwd,
    reject: false,
  });
  reader.cwd = readFileSync(join(reader.home, 'cwd'), 'utf8').trimEnd();
  return { exitCode, log: stdout };
}

/** Runs our step of the workflow on a fresh checkout of what was pushed, and downloads its zips. */
async function runWorkflow({ home, remote, options, cwd }) {
  const { stdout: branch } = await execa('git', ['branch', '--show-current'], { ...options, cwd });
  const checkout = sandbox();
  await execa('git', ['clone', '--branch', branch, remote, checkout], options);
  const { jobs } = parseYaml(readFileSync(join(checkout, '.github/workflows/cli-test.yml'), 'utf8'));
  const step = jobs['cli-test'].steps.find(({ uses }) => uses.includes('/cli-test-action@'));
  const job = await runAction({ cwd: checkout, inputs: step.with });
  for (const { name, path } of job.artifacts)
    if (name.endsWith('.zip')) copyFileSync(path, join(home, 'Downloads', name));
  return job;
}

function changeLine(file, diff) {
  const [, before, after] = /^-(.*)\n\+(.*)\n$/.exec(diff);
  const lines = readFileSync(file, 'utf8').split('\n');
  expect(lines).toContain(before);
  writeFileSync(file, lines.with(lines.indexOf(before), after).join('\n'));
}

function blocksWithLeads(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: body, index }) => ({
    language,
    body,
    lead: text.slice(0, index).trimEnd().replace(/\s+/g, ' '),
  }));
}

/** Gives the outputs that it checked, and the jobs that ran. */
export async function follow(page) {
  const reader = await newReader();
  const blocks = blocksWithLeads(page);
  const checked = [];
  const jobs = [];
  for (const [index, { language, body, lead }] of blocks.entries()) {
    const name = /(?:Save this as|line of) `([^`]+)`:$/.exec(lead)?.[1];
    if (language === 'diff') changeLine(join(reader.cwd, name), body);
    else if (name) {
      mkdirSync(dirname(join(reader.cwd, name)), { recursive: true });
      writeFileSync(join(reader.cwd, name), body);
    }
    // The bundle is installed already.
    if (language !== 'sh' || body.startsWith('npm install')) continue;

    let result = await runCommands(reader, body);
    if (/^git push/m.test(body)) {
      expect(result.exitCode, result.log).toBe(0);
      result = await runWorkflow(reader);
      jobs.push(result);
    }
    const shown = blocks[index + 1]?.language === 'text' ? blocks[index + 1].body : undefined;
    expect(result.exitCode, body + result.log).toBe(/^(FAIL|ERROR) /m.test(shown ?? '') ? 1 : 0);
    if (shown === undefined) continue;
    expect(shows(shown, result.log), `${body}printed:\n${result.log}\nbut ${page} shows:\n${shown}`).toBe(true);
    checked.push(shown);
  }
  return { checked, jobs };
}
