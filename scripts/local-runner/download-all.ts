// A later step that downloads all of a run's artifacts. Before version 8, download-artifact unpacks each as a zip.
import { listZip } from '../../src/io/zip.ts';
import type { Artifact } from './artifact-store.ts';

/** Why that step would fail, if it would. */
export async function downloadAllFault(artifacts: readonly Artifact[]): Promise<string | undefined> {
  for (const { name, path } of artifacts) {
    const isZip = await listZip(path).then(
      () => true,
      () => false,
    );
    if (!isZip)
      return `Downloading all artifacts with download-artifact before version 8 fails on ${name}, which is no zip. That matters only if your workflow has such a step`;
  }
  return undefined;
}
