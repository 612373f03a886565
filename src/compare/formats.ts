import { Table } from '../table.ts';
import { isClassicNetcdf, isNpy, isPng, isVtk, isZip } from './signatures.ts';
import type { Format } from './types.ts';

const RANGE = ['start_line', 'end_line', 'start_column', 'end_column'];
const TOLERANCE = ['rtol', 'atol', 'relative_to', 'fields', 'exact_integers'];
const ARRAYS = [
  ...RANGE,
  ...TOLERANCE,
  'tables',
  'table_regex',
  'structure_only',
  'expand_path',
  'data_filter',
  'ignore',
];

export const FORMATS = Table.builtIn<Format>('comparer', {
  text: {
    extensions: ['.txt', '.log', '.out', '.md', '.py', '.js', '.css', '.html', '.htm'],
    options: [...RANGE, ...TOLERANCE, 'block_start', 'transform', 'strict_line_ends'],
    compare: async (...given) => (await import('./text/compare.ts')).compareText(...given),
  },
  binary: {
    options: ['start_line', 'end_line', 'similarity'],
    compare: async (pair, options, recorder) =>
      (await import('./binary/compare.ts')).compareBinary(pair, options, recorder),
  },
  h5: {
    extensions: ['.h5', '.hdf5', '.he5'],
    hasDefaultTolerance: true,
    options: ARRAYS,
    compare: async (...given) => (await import('./hdf5/compare.ts')).compareHdf5(...given),
  },
  xdmf: {
    extensions: ['.xdmf', '.xmf'],
    options: ARRAYS,
    // Text in UTF-16 has a zero beside each letter.
    recognises: (head) => /<(?:!DOCTYPE\s+)?Xdmf\b/.test(head.toString('latin1').replaceAll('\0', '')),
    companions: async (...given) => (await import('./xdmf/compare.ts')).xdmfCompanions(...given),
    compare: async (...given) => (await import('./xdmf/compare.ts')).compareXdmf(...given),
  },
  csv: {
    extensions: ['.csv', '.tsv'],
    hasDefaultTolerance: true,
    options: [
      ...RANGE,
      ...TOLERANCE,
      'delimiter',
      'quotechar',
      'key_field',
      'unordered_columns',
      'data_filter',
      'ignore',
    ],
    compare: async (...given) => (await import('./csv/compare.ts')).compareCsv(...given),
  },
  json: {
    extensions: ['.json', '.jsonl', '.ndjson'],
    options: [...RANGE, ...TOLERANCE, 'compare_mode', 'key_field', 'ignore'],
    compare: async (...given) => (await import('./json/compare.ts')).compareJson(...given),
  },
  xml: {
    extensions: ['.xml'],
    options: [...RANGE, ...TOLERANCE, 'ignore'],
    compare: async (...given) => (await import('./xml/compare.ts')).compareXml(...given),
  },
  netcdf: {
    extensions: ['.nc', '.cdf', '.e', '.exo', '.ex2', '.g'],
    options: ARRAYS,
    recognises: isClassicNetcdf,
    anyName: true,
    compare: async (...given) => (await import('./netcdf/compare.ts')).compareNetcdf(...given),
  },
  numpy: {
    extensions: ['.npy', '.npz'],
    options: ARRAYS,
    recognises: (head) => isNpy(head) || isZip(head),
    compare: async (...given) => (await import('./numpy/compare.ts')).compareNumpy(...given),
  },
  vtk: {
    extensions: '.vtk .vtu .vtp .vti .vtr .vts .pvtu .pvtp .pvti .pvtr .pvts .pvd .vtm'.split(' '),
    options: [...ARRAYS, 'unordered_mesh'],
    recognises: isVtk,
    companions: async (...given) => (await import('./vtk/open.ts')).vtkCompanions(...given),
    compare: async (pair, options, recorder) => (await import('./vtk/compare.ts')).compareVtk(pair, options, recorder),
  },
  image: {
    extensions: ['.png'],
    recognises: isPng,
    options: ['atol', 'max_differing'],
    compare: async (...given) => (await import('./image/compare.ts')).compareImages(...given),
  },
  dir: {
    hasDefaultTolerance: true,
    compare: async (...given) => (await import('./folder.ts')).compareFolders(...given),
  },
});
