import { textOf } from './program.ts';

const matching = (pattern, lines) => lines.filter((line) => new RegExp(pattern).test(line));
const contains = (text, lines) => textOf(lines).includes(text);

/**
 * The manual's text checks. `write` gives a value that holds for healthy lines, of which `name` printed some.
 * `forbids` tells a prohibition.
 */
export const TEXT_CHECKS = {
  contains: { write: ({ name, pick }) => `${name} ${pick(['done', 'value 5'])}`, holds: contains },
  not_contains: { write: () => 'ERROR', holds: (text, lines) => !contains(text, lines), forbids: () => true },
  not_matches: {
    write: ({ pick }) => pick(['^ERR', 'value [6-9]$']),
    holds: (pattern, lines) => matching(pattern, lines).length === 0,
    forbids: () => true,
  },
  equals: { write: ({ lines }) => textOf(lines), holds: (text, lines) => text === textOf(lines) },
  count: {
    write: ({ lines, pick }) =>
      pick([
        { pattern: 'ERROR', is: 0 },
        { pattern: 'done$', is: matching('done$', lines).length },
      ]),
    holds: ({ pattern, is }, lines) => matching(pattern, lines).length === is,
    forbids: ({ is }) => is === 0,
  },
  value: {
    write: () => ({ pattern: 'value (\\S+)', max: 6 }),
    holds: ({ pattern, max }, lines) => Number(matching(pattern, lines).at(-1)?.match(pattern)[1]) <= max,
  },
  in_order: {
    write: ({ name }) => [`^${name} start`, `^${name} done`],
    holds: (patterns, lines) => new RegExp(patterns.join('[^]*'), 'm').test(textOf(lines)),
  },
};

const TRANSFORMS = {
  // The model's lines hold {output_dir} already.
  mask_paths: (_, lines) => lines,
  sort: (_, lines) => lines.toSorted(),
  include: matching,
  exclude: (pattern, lines) => lines.filter((line) => !new RegExp(pattern).test(line)),
  replace: ({ pattern, with: text }, lines) => lines.map((line) => line.replace(new RegExp(pattern, 'g'), text)),
};

export const transformed = (transforms = [], lines) =>
  transforms.reduce((result, transform) => {
    const [name, value] = typeof transform === 'string' ? [transform] : Object.entries(transform)[0];
    return TRANSFORMS[name](value, result);
  }, lines);

export const fitsCode = (wanted, code) => (wanted === '!=0' ? code !== 0 : [wanted].flat().includes(code));
