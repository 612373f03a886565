// The steps of a case, and the rules on which of their keys go together.
import type { Problem } from '../errors.ts';
import { flag } from '../schema/scalars.ts';
import { type MapTree, mapAt, mapsAt, mergeMaps, omit, pick, placeAt, textAt } from '../schema/tree.ts';
import { didYouMean } from '../text/nearest.ts';
import { rivalKeys } from './layers.ts';
import { stepSchema } from './step-schema.ts';

const STEP_KEYS = Object.keys(stepSchema.shape);

/** On a case, these apply to each of its steps. */
const SHARED_KEYS = ['env', 'cwd', 'shell', 'encoding', 'terminal', 'merge_stderr'];

const RETRY_KEYS = ['retry_count', 'retry_delay'];

const COMMAND_KEYS = [
  ...SHARED_KEYS,
  'args',
  'outputs',
  'stdin',
  'stdin_file',
  'timeout',
  'expected',
  'capture',
  ...RETRY_KEYS,
  'background',
];

/** What a step can do, with the keys that may stand beside each. */
const ACTIONS = {
  command: COMMAND_KEYS,
  run: COMMAND_KEYS,
  write: ['timeout'],
  signal: [],
  stop: ['expected', 'capture'],
  wait: ['timeout', 'expected', 'capture'],
  wait_for: ['timeout', 'expected', 'capture'],
} satisfies Record<string, string[]>;

const ACTION_ROWS = Object.entries<readonly string[]>(ACTIONS);

type Phase = 'before' | 'steps' | 'after';

/** A case with no `steps` is its own one step, and its retries are those of the whole case. */
export function stepsOf(tree: MapTree, phase: Phase): MapTree[] {
  if (phase === 'steps' && !tree.entries.has('steps')) return [omit(pick(tree, STEP_KEYS), RETRY_KEYS)];
  return mapsAt(tree, phase).map((step) => mergeMaps(pick(tree, SHARED_KEYS), step));
}

export function allSteps(tree: MapTree): MapTree[] {
  return [...stepsOf(tree, 'before'), ...stepsOf(tree, 'steps'), ...stepsOf(tree, 'after')];
}

export function capturedNames(steps: readonly MapTree[]): string[] {
  return steps.flatMap((step) => [...mapAt(step, 'capture').entries.keys()]);
}

const startsCommand = ({ entries }: MapTree): boolean => entries.has('command') || entries.has('run');

function backgroundIds(steps: readonly MapTree[]): string[] {
  return steps.flatMap((step) => textAt(step, 'id') ?? []);
}

/** A variable that is not known yet may turn it on. */
const mayBeOn = (step: MapTree, key: string): boolean =>
  step.entries.has(key) && flag.safeParse(textAt(step, key)).data !== false;

function misplacedKeys(step: MapTree): Problem[] {
  const [action, companions = []] = ACTION_ROWS.find(([key]) => step.entries.has(key)) ?? [];
  if (action === undefined) return [{ ...step.place, message: 'there is nothing to run here. Add `command` or `run`' }];
  const rivals = rivalKeys(step);
  if (rivals.length > 0) return rivals;
  const starts = companions === COMMAND_KEYS;
  const inBackground = starts && mayBeOn(step, 'background');
  const allowed = [action, ...SHARED_KEYS, ...companions, ...(inBackground ? ['id', 'wait_for'] : [])].filter(
    (key) => !(inBackground && RETRY_KEYS.includes(key)),
  );
  return [...step.entries]
    .filter(([key]) => STEP_KEYS.includes(key) && !allowed.includes(key))
    .map(([key, { place }]) => {
      if (inBackground && RETRY_KEYS.includes(key))
        return { ...place, message: `a background step cannot be retried. Put \`${key}\` on the case` };
      const cure =
        starts && (key === 'id' || key === 'wait_for')
          ? 'needs `background: true` beside it'
          : `cannot stand beside \`${action}\`. Give each a step of its own`;
      return { ...place, message: `\`${key}\` ${cure}` };
    });
}

function delayWithoutRetry(step: MapTree): Problem[] {
  if (!step.entries.has('retry_delay') || step.entries.has('retry_count')) return [];
  const message = '`retry_delay` on a step needs `retry_count` beside it. For the retries of the case, put it there';
  return [{ ...placeAt(step, ['retry_delay']), message }];
}

function waitProblems(step: MapTree): Problem[] {
  const wait = step.entries.get('wait_for');
  if (wait?.kind !== 'map') return [];
  const has = (key: string) => wait.entries.has(key);
  const conditions = [has('port'), has('http'), has('screen'), has('file') || has('output')].filter(Boolean).length;
  const faults = [
    conditions !== 1 &&
      '`wait_for` takes just one of `port`, `http`, `screen`, `file` and `output`, though `output` may be looked for in a `file`',
    has('count') && !has('output') && !has('screen') && '`count` needs `output` or `screen`, the pattern to count',
    has('status') && !has('http') && '`status` needs `http`',
  ];
  return faults.flatMap((message) => (message ? { ...wait.place, message } : []));
}

const REFERENCES = [['stop'], ['wait'], ['write', 'to'], ['signal', 'to'], ['wait_for', 'of']] as const;

function unknownIds(step: MapTree, known: readonly string[]): Problem[] {
  return REFERENCES.flatMap((path) => {
    const [key, inner] = path;
    const id = inner === undefined ? textAt(step, key) : textAt(mapAt(step, key), inner);
    if (id === undefined || known.includes(id) || [id, ...known].some((name) => name.includes('{'))) return [];
    return { ...placeAt(step, path), message: `no earlier background step has the id "${id}"${didYouMean(id, known)}` };
  });
}

/** Checks beside a `wait_for` of its own step. They look at a background process, and its exit needs it to have ended. */
function blindChecks(step: MapTree, hasProcess: boolean, mayHaveEnded: boolean): Problem[] {
  if (!step.entries.has('wait_for') || startsCommand(step)) return [];
  const [expected, wait] = [mapAt(step, 'expected'), mapAt(step, 'wait_for')];
  const refuse = (map: MapTree, keys: string[], reason: string) =>
    [...pick(map, keys).entries].map(([key, { place }]) => ({
      ...place,
      message: `\`${key}\` has nothing to look at: ${reason}`,
    }));
  const noProcess = 'no background process runs during this wait. Remove it, or check a file';
  return [
    ...refuse(
      expected,
      mayHaveEnded ? [] : ['return_code', 'signal'],
      'no command ends in a `wait_for`. Move it to the step whose command is meant',
    ),
    ...refuse(expected, hasProcess ? [] : ['stdout', 'stderr', 'output'], noProcess),
    ...refuse(wait, hasProcess || wait.entries.has('file') ? [] : ['error_if'], noProcess),
  ];
}

const hasTerminal = (step: MapTree): boolean => startsCommand(step) && mayBeOn(step, 'terminal');

/** `others` are the steps whose process this one may look at. */
function missingTerminal(step: MapTree, others: readonly MapTree[]): Problem[] {
  return ['expected', 'wait_for'].flatMap((key) => {
    const map = mapAt(step, key);
    const screen = map.entries.get('screen');
    if (!screen || (startsCommand(step) && !map.entries.has('of') ? [step] : others).some(hasTerminal)) return [];
    return { ...screen.place, message: '`screen` needs a terminal. Add `terminal: true` beside the command' };
  });
}

/** `shared` are the steps of the setup. */
export function stepProblems(steps: readonly MapTree[], shared: readonly MapTree[] = []): Problem[] {
  const known = backgroundIds(shared);
  let hasProcess = shared.some((step) => step.entries.has('background'));
  const mayHaveEnded = steps.some((step) => ['wait', 'stop', 'signal'].some((key) => step.entries.has(key)));
  const all = [...shared, ...steps];
  return steps.flatMap((step) => {
    known.push(...backgroundIds([step]));
    hasProcess ||= step.entries.has('background');
    return [
      ...misplacedKeys(step),
      ...delayWithoutRetry(step),
      ...waitProblems(step),
      ...missingTerminal(step, all),
      ...unknownIds(step, known),
      ...blindChecks(step, hasProcess, mayHaveEnded),
    ];
  });
}
