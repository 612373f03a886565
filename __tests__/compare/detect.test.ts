import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { detectType } from '../../src/compare/detect.ts';
import { FORMATS } from '../../src/compare/formats.ts';
import { sandbox } from '../support/sandbox.ts';

const mesh = { extensions: ['.mesh'], recognises: (head) => head.toString().startsWith('MESH'), compare() {} };
const TYPES = FORMATS.with('built in', { mesh });
const HDF5 = Buffer.from('894844460d0a1a0a00000000', 'hex');

function typeOf(name, baseline, actual, options = {}, types = TYPES) {
  const folder = sandbox({ [`b/${name}`]: baseline, [`a/${name}`]: actual });
  const side = (inner) => ({ path: join(folder, inner, name), name });
  return detectType({ baseline: side('b'), actual: side('a') }, options, types);
}

test.each([
  ['x.mesh', {}, 'mesh', 'MESH', 'junk'],
  ['x.mesh.GZ', { rtol: 1, ignore: ['/@date'] }, 'mesh', gzipSync('MESH'), ''],
  ['x.mesh', {}, 'text', 'junk', 'junk'],
  ['x.mesh', {}, 'h5', HDF5, HDF5],
  ['x.gz', {}, 'h5', gzipSync(HDF5), gzipSync(HDF5)],
  ['x.mesh', { start_line: 2 }, 'text', 'MESH', 'MESH'],
  ['x.mesh', { ignore: ['//Time'] }, 'text', 'MESH', 'MESH'],
  ['x.mesh', { similarity: true }, 'binary', 'MESH', 'MESH'],
  ['x.mesh', { type: 'mesh', start_line: 2 }, 'mesh', 'junk', 'junk'],
])('%s with %j is %s', (name, options, type, baseline, actual) => {
  expect(typeOf(name, baseline, actual, options)).toBe(type);
});

test('a plugin may take the name or the extension of a type that gives way', () => {
  const taken = (items) => typeOf('x.mesh', 'MESH', 'MESH', {}, TYPES.with('a plugin', items));
  expect(taken({ mine: { extensions: ['.mesh'] } })).toBe('mine');
  expect(taken({ mesh: {} })).toBe('text');
  expect(() => taken({ csv: {} })).toThrow('already built in');
});
