// Two XDMF files, with the data that they refer to.
import { basename, join } from 'node:path';
import { displayPath } from '../../io/paths.ts';
import { compareArrays } from '../arrays/compare.ts';
import type { Comparer } from '../types.ts';
import { heavyData, type OpenDataset } from './data-item.ts';
import { readXdmf } from './document.ts';
import type { Element } from './element.ts';
import { xdmfTree } from './tree.ts';

function heavyDataIn(element: Element): NonNullable<ReturnType<typeof heavyData>>[] {
  const own = heavyData(element);
  return own ? [own] : element.children.flatMap(heavyDataIn);
}

export async function xdmfCompanions(path: string, folder: string): Promise<string[]> {
  const packedPath = join(folder, basename(path));
  const { root, included } = await readXdmf({ path, packedPath, name: displayPath(packedPath) });
  return [...included, ...heavyDataIn(root).map(({ file }) => file)];
}

export const compareXdmf: Comparer = async (pair, options, recorder) => {
  const [baseline, actual] = [await readXdmf(pair.baseline), await readXdmf(pair.actual)];
  const { progress } = recorder;
  const compare = (dataset: OpenDataset) =>
    compareArrays(xdmfTree(baseline, dataset, progress), xdmfTree(actual, dataset, progress), options, recorder);
  const needsHdf5 = [baseline, actual].some(({ root }) => heavyDataIn(root).some(({ dataset }) => dataset));
  if (!needsHdf5) return compare(() => undefined);
  const [{ withFiles }, { datasetAt }] = await Promise.all([import('../hdf5/file.ts'), import('../hdf5/read.ts')]);
  await withFiles(progress, options.num_threads, (files) => compare((file, path) => datasetAt(files.open(file), path)));
};
