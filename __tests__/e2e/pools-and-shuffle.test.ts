import { readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { splitCommand } from '../../src/process/words.ts';
import { cli, readResults, runCases } from '../support/cli.ts';
import { posixTest } from '../support/faults.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, passes } from '../support/verdicts.ts';

const prints = (text) => `expected: { return_code: 0, stdout: { matches: '^${text}$' } }`;

posixTest('no unit is lent twice, and `processes` divides the threads', async () => {
  const holds = 'run: "for u in $(echo $gpu | tr , \' \'); do mkdir $u; L=\\"$L $u\\"; done; sleep 0.05; rmdir $L"';
  const threads = 'run: echo $OMP_NUM_THREADS $cores';
  const { cases } = await expectVerdicts(
    [
      ...[1, 2, 1, 3, 1, 2, 1, 1].map((gpu) => [`resources: { uses: { gpu: ${gpu} } }, ${holds}`, passes]),
      [`resources: { uses: { gpu: 3 } }, run: echo $V, env: { V: "{gpu}" }, ${prints('a,b,c')}`, passes],
      [`resources: { uses: { gpu: 0 } }, command: "echo <{gpu}>", ${prints('<>')}`, passes],
      ['resources: { uses: { tpu: 1 } }, skip: no such device, command: echo', { status: 'skipped' }],
      [`resources: { cpu_cores: 4, processes: 2 }, ${threads}, ${prints('2 4')}`, passes],
      [`resources: { cpu_cores: 2, processes: 3 }, ${threads}, ${prints('1 2')}`, passes],
    ],
    { args: ['--resource', 'gpu=a, b,c'] },
  );
  expect(splitCommand(cases[0].rerun).join('|')).toContain('--resource|gpu=a, b,c');
});

posixTest('units that a case can never have stop the run, even if it is expected to fail', async () => {
  const { all, exitCode, folder } = await runCases(
    `defaults: { command: "false", expected_failure: true }
test_cases:
  - { name: a, resources: { uses: { gpus: 1 } } }
  - { name: b, resources: { uses: { gpu: 2 } } }
  - { name: c, resources: { uses: { gpu: 1 } }, variables: { gpu: 0 } }`,
    { args: ['--resource', 'gpu=2'] },
  );
  expect(exitCode).toBe(2);
  expect(all).toMatch(/cases.yaml:3.*"gpus", which is not declared.*did you mean.*--resource/);
  expect(all).toMatch(/cases.yaml:4.*only 1 unit/);
  expect(all).toMatch(/cases.yaml:5.*already a variable/);
  const bad = await cli(folder, ['run', 'cases.yaml', '--resource=a=0,0', '--resource=b=', '--shuffle=x']);
  expect(bad.all).toMatch(/twice.*commas between.*--shuffle.*a seed/s);
});

posixTest('a shuffled run keeps dependencies, and its rerun command repeats the order', async () => {
  const names = [...'abcdefghijklmnop'];
  const cases = names.map((name, at) => {
    const keys = `depends_on: [${at % 4 === 1 ? names[at - 1] : ''}], resources: { priority: ${-at} }`;
    return `  - { name: ${name}, run: printf ${name} >> order, ${keys} }`;
  });
  const folder = sandbox({ 'tests/a.yaml': `test_cases:\n${cases.join('\n')}` });
  const run = async (...args) => {
    rmSync(join(folder, 'order'), { force: true });
    const { exitCode, all } = await cli(folder, args);
    expect(exitCode, all).toBe(0);
    const order = readFileSync(join(folder, 'order'), 'utf8');
    for (const pair of ['a.*b', 'e.*f', 'i.*j', 'm.*n'])
      if (order.includes(pair[3])) expect(order).toMatch(RegExp(pair));
    return { order, all, details: readResults(folder).details };
  };
  const again = async ({ details }) => (await run(...splitCommand(details[0].rerun).slice(1))).order;

  const drawn = await run('run', '--shuffle', 'tests/a.yaml');
  expect(drawn.details.map(({ id }) => id)).toEqual(names);
  expect(drawn.details[0].rerun).toContain(`--shuffle=${/seed (\d+)/.exec(drawn.all)[1]}`);
  expect(await again(drawn)).toBe(drawn.order);

  const shard = await run('run', '--shuffle', '0', 'tests', '--shard', '2/2', '--filter', '[^c]', '-j', '1');
  expect(shard.order).not.toBe([...shard.order].sort().join(''));
  expect(await again(shard)).toBe(shard.order);
  expect((await run('run', 'tests', '-j', '4', '--shuffle')).order).toHaveLength(names.length);
});

const mpiTest = needs('openmpi-bin', 'mpirun', '--version');

mpiTest('ranks of parallel cases may use every core, unless the user has chosen', async ({ skip }) => {
  if (availableParallelism() < 2) skip();
  const mpirun = (flags = '') => `command: "mpirun -np 1 ${flags} grep Cpus_allowed_list /proc/self/status"`;
  const cpus = /Cpus_allowed_list:\s*(.*)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  const free = `expected: { return_code: 0, stdout: { matches: '\\s${cpus}$' } }`;
  const bound = `expected: { return_code: 0, stdout: { contains: Cpus, not_matches: '\\s${cpus}$' } }`;
  const choice = 'hwloc_base_binding_policy = hwthread\n';
  await expectVerdicts(
    [
      [`${mpirun()}, ${free}`, passes],
      [`${mpirun('--map-by node')}, env: { HOME: "{workspace}/other" }, ${free}`, passes],
      [`${mpirun('--bind-to hwthread')}, ${bound}`, passes],
      [`${mpirun('--bind-to-core')}, expected: { return_code: 0 }`, passes],
      [`${mpirun('-am home/.openmpi/mca-params.conf')}, ${bound}`, passes],
      [`${mpirun()}, env: { OMPI_MCA_hwloc_base_binding_policy: hwthread }, ${bound}`, passes],
      [`${mpirun()}, env: { HOME: "{workspace}/home" }, ${bound}`, passes],
      [`run: echo "<$PRTE_MCA_hwloc_default_binding_policy>", ${prints('<none>')}`, passes],
      [`run: echo "<$OMPI_MCA_hwloc_base_binding_policy>", resources: { exclusive: true }, ${prints('<>')}`, passes],
      [
        `run: echo "<$OMPI_MCA_hwloc_base_binding_policy>", env: { OPAL_PREFIX: "{workspace}" }, ${prints('<>')}`,
        passes,
      ],
    ],
    {
      // Two mpiruns that start together race to make the same folder.
      defaults: 'env: { TMPDIR: "{output_dir}" }',
      files: {
        'home/.openmpi/mca-params.conf': choice,
        'other/.openmpi/mca-params.conf': `# ${choice}`,
        'etc/prte-mca-params.conf': 'hwloc_default_binding_policy = core\n',
      },
      env: {
        OMPI_ALLOW_RUN_AS_ROOT: '1',
        OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
        OMPI_MCA_oob_tcp_if_include: 'lo',
        OMPI_MCA_plm: 'isolated',
      },
    },
  );
});
