import { compareArrays } from '../arrays/compare.ts';
import type { Comparer } from '../types.ts';
import { withFiles } from './file.ts';
import { hdf5Tree } from './tree.ts';

const DEFAULT_RULE = { rtol: 1e-5, atol: 1e-8 };

export const compareHdf5: Comparer = ({ baseline, actual }, options, recorder) =>
  withFiles(recorder.progress, options.num_threads, (files) =>
    compareArrays(hdf5Tree(files.open(baseline)), hdf5Tree(files.open(actual)), options, recorder, DEFAULT_RULE),
  );
