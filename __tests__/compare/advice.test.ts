// Every "would pass with" is true: these tests read it as a user does, follow it, and compare again.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { describeBlindSpots, describeDetails, FULL } from '../../src/compare/describe.ts';
import { FORMATS } from '../../src/compare/formats.ts';
import { comparePaths } from '../support/compare.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { runs } from '../support/seed.ts';

const PYTHON = '/usr/bin/python3';
const test = needs('python3-h5py, python3-netcdf4 and python3-pil', PYTHON, '-c', 'import h5py, netCDF4, PIL');

/** Each sample is two fields of floats and one of integers, written in every type. */
const WRITER = String.raw`
import json, os, sys, h5py, netCDF4, numpy as np
from PIL import Image
for index, sides in enumerate(json.load(sys.stdin)):
    for side, given in enumerate(sides):
        folder = os.path.join(sys.argv[1], str(index), str(side))
        os.makedirs(folder)
        os.chdir(folder)
        words = {name: [str(value) for value in values] for name, values in given.items()}
        data = {name: np.array(values, 'f8').astype('i4' if name == 'n' else 'f8') for name, values in words.items()}
        size = len(words['n'])
        def write(name, text):
            with open(name, 'w') as file: file.write(text + '\n')
        for name, gap in (('f.txt', '   '), ('f.csv', ',')):
            write(name, '\n'.join(gap.join(row) for row in [words, *zip(*words.values())]))
        write('f.json', '{%s}' % ', '.join('"%s": [%s]' % (name, ', '.join(w)) for name, w in words.items()))
        write('f.xml', '<r>%s</r>' % ''.join('<%s>%s</%s>' % (name, ' '.join(w), name) for name, w in words.items()))
        write('f.vti', '<VTKFile type="ImageData"><ImageData WholeExtent="0 {0} 0 0 0 0" Origin="0 0 0" Spacing="1 1 1"><Piece Extent="0 {0} 0 0 0 0"><PointData>{1}</PointData></Piece></ImageData></VTKFile>'.format(size - 1, ''.join(
            '<DataArray Name="%s" type="%s" format="ascii">%s</DataArray>' % (name, 'Int32' if name == 'n' else 'Float64', ' '.join(w)) for name, w in words.items())))
        write('f.xdmf', '<Xdmf Version="3.0"><Domain><Grid Name="g">%s</Grid></Domain></Xdmf>' % ''.join(
            '<Attribute Name="%s"><DataItem Format="XML" NumberType="%s" Precision="8" Dimensions="%d">%s</DataItem></Attribute>' % (name, 'Int' if name == 'n' else 'Float', size, ' '.join(w)) for name, w in words.items()))
        np.savez('f.npz', **data)
        with h5py.File('f.h5', 'w') as file: file.update(data)
        with netCDF4.Dataset('f.nc', 'w', format='NETCDF3_CLASSIC') as file:
            file.createDimension('i', size)
            for name, values in data.items(): file.createVariable(name, values.dtype, 'i')[:] = values
        Image.fromarray(data['n'].astype('u1').reshape(1, size)).save('f.png')
`;

const FILES = {
  text: 'f.txt',
  csv: 'f.csv',
  json: 'f.json',
  xml: 'f.xml',
  h5: 'f.h5',
  netcdf: 'f.nc',
  numpy: 'f.npz',
  vtk: 'f.vti',
  xdmf: 'f.xdmf',
  image: 'f.png',
  dir: '',
};
const TYPES = FORMATS.names().filter((type) => type !== 'binary');

function write(samples) {
  const folder = sandbox({});
  execFileSync(PYTHON, ['-c', WRITER, folder], { input: JSON.stringify(samples) });
  return (index, type, options) =>
    comparePaths(...['0', '1'].map((side) => join(folder, String(index), side, FILES[type])), options);
}

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const tolerance = { rtol: maybe(0, 1e-9, 1e-4), atol: maybe(0, 1e-7), relative_to: maybe('block', 'column') };
const options = fc.record({
  ...tolerance,
  exact_integers: maybe(true, false),
  fields: fc.option(fc.record(tolerance), { nil: undefined, freq: 2 }).map((own) => own && { u: own }),
});
/** A value and its error. Round ones put the advice right on the bound. */
const float = fc
  .tuple(fc.constantFrom(0, 1, 3, -7, 1.7), fc.constantFrom(1e-6, 1, 1e4), fc.constantFrom(0, 0, 1e-10, 1e-8, 3e-3))
  .map(([digits, size, share]) => [digits * size, (digits + share * (digits || 1)) * size]);
const floats = fc.array(float, { minLength: 4, maxLength: 4 });
const sample = fc.tuple(floats, floats, fc.constantFrom('', '', '', 'integer', 'NaN', 'row')).map(([u, p, fault]) =>
  [0, 1].map((side) => {
    const [us, ps] = [u, p].map((pairs) => pairs.map((pair) => pair[side].toExponential(11)));
    const fields = { u: us, p: ps, n: [10, 20, 30, side && fault === 'integer' ? 43 : 40] };
    if (side && fault === 'NaN') fields.p[1] = 'NaN';
    if (side && fault === 'row') for (const values of Object.values(fields)) values.pop();
    return fields;
  }),
);

/** The options for each way to follow the advice. */
function followed(given, line) {
  return line.split(', and ').reduce(
    (ways, part) => {
      const field = /for "(.*)" in `fields`/.exec(part)?.[1];
      return [...part.matchAll(/(rtol|atol|max_differing) (\S+)/g)].flatMap(([, key, value]) =>
        ways.map((way) =>
          field === undefined
            ? { ...way, [key]: Number(value) }
            : { ...way, fields: { [field]: { ...way.fields[field], [key]: Number(value) } } },
        ),
      );
    },
    [given],
  );
}

test('following the advice makes a comparison of any type pass', { timeout: 120_000 }, async () => {
  const cases = fc.sample(fc.tuple(sample, options), runs(24));
  const compare = write(cases.map(([sides]) => sides));
  const advised = new Set();
  for (const [index, [sides, given]] of cases.entries()) {
    for (const type of TYPES) {
      const lines = describeDetails(await compare(index, type, given), FULL);
      for (const line of lines.filter((each) => each.includes('would pass with'))) {
        for (const way of followed(given, line)) {
          advised.add(type);
          const { identical } = await compare(index, type, way);
          expect(identical, JSON.stringify({ type, line, way, sides })).toBe(true);
        }
      }
    }
  }
  expect([...advised].sort()).toEqual([...TYPES].sort());
});

test('a pass of any type says what it was blind to, also where the files are equal', async () => {
  const fields = { u: ['1.0e-9', '-3.0e-9'], p: ['1.5', '0.0'], n: [1000, 2000] };
  const compare = write([
    [fields, fields],
    [fields, { ...fields, n: [1000, 2001] }],
  ]);
  for (const type of TYPES.filter((name) => name !== 'image' && name !== 'dir')) {
    const notes = async (...given) => describeBlindSpots(await compare(...given));
    expect
      .soft(await notes(0, type, { atol: 1e-6 }), type)
      .toEqual([expect.stringMatching(/^all values lie within atol.*\bu\b[^(]*\(largest 3e-9, atol 1e-6\)\. /)]);
    expect
      .soft(await notes(1, type, { rtol: 0.01, atol: 0, exact_integers: false }), type)
      .toEqual([expect.stringMatching(/^1 whole number differs .*2001, baseline 2000/)]);
  }
});
