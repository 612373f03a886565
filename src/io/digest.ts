import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** In hex. */
export async function sha256OfFile(path: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const block of createReadStream(path, { signal })) hash.update(block);
  return hash.digest('hex');
}
