// The artifacts of one workflow run, and the rules by which the service accepts them.
import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile, mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

interface Reservation {
  readonly id: number;
  readonly name: string;
  readonly path: string;
  readonly job: string;
  readonly signature: string;
  readonly mimeType: string;
  readonly expiresAt: string | undefined;
}

export interface Artifact extends Reservation {
  readonly size: number;
  readonly digest: string;
}

const ARTIFACTS_PER_JOB = 500;

export class ArtifactStore {
  /** Those that were finalized. */
  readonly artifacts: Artifact[] = [];
  readonly #reservations: Reservation[] = [];
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  create(request: Pick<Reservation, 'name' | 'job' | 'mimeType' | 'expiresAt'>): Reservation {
    if (/^\.*$|["\\/:<>|*?\r\n]/.test(request.name)) throw new Refusal(400, 'the artifact name is not valid');
    if (this.#reservations.some(({ name }) => name === request.name)) {
      throw new Refusal(409, 'an artifact with this name already exists on the workflow run');
    }
    if (this.#reservations.filter(({ job }) => job === request.job).length >= ARTIFACTS_PER_JOB) {
      throw new Refusal(400, 'the job has too many artifacts');
    }
    const id = this.#reservations.length + 1;
    const reservation = { ...request, id, path: join(this.#folder, request.name), signature: randomUUID() };
    this.#reservations.push(reservation);
    return reservation;
  }

  signedBy(signature: string | null): Reservation {
    const reservation = this.#reservations.find((candidate) => candidate.signature === signature);
    if (reservation === undefined) throw new Refusal(403, 'the signature is not valid');
    return reservation;
  }

  async putBlock(reservation: Reservation, blockId: string, bytes: AsyncIterable<Buffer>): Promise<void> {
    await mkdir(this.#blocks(reservation), { recursive: true });
    await writeFile(this.#block(reservation, blockId), bytes);
  }

  async commitBlocks(reservation: Reservation, blockIds: readonly string[]): Promise<void> {
    await writeFile(reservation.path, '');
    for (const blockId of blockIds) {
      await appendFile(reservation.path, await readFile(this.#block(reservation, blockId)));
    }
    await rm(this.#blocks(reservation), { recursive: true, force: true });
  }

  async finalize(name: string, size: number, digest: string): Promise<Artifact> {
    const reservation = this.#reservations.find((candidate) => candidate.name === name);
    const stored = reservation && (await stat(reservation.path).catch(() => undefined));
    if (reservation === undefined || stored === undefined) throw new Refusal(404, 'artifact not found');
    if (stored.size !== size) throw new Refusal(400, `received ${stored.size} bytes, not ${size}`);
    const hash = createHash('sha256');
    await pipeline(createReadStream(reservation.path), hash);
    if (`sha256:${hash.digest('hex')}` !== digest) throw new Refusal(400, 'the hash is not that of the bytes received');
    const artifact = { ...reservation, size, digest };
    this.artifacts.push(artifact);
    return artifact;
  }

  #blocks({ id }: Reservation): string {
    return join(this.#folder, `.blocks-${id}`);
  }

  #block(reservation: Reservation, blockId: string): string {
    return join(this.#blocks(reservation), Buffer.from(blockId).toString('hex'));
  }
}
