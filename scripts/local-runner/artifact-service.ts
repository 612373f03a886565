// GitHub's artifact protocol on loopback: JSON calls to the service, and bytes to Azure-style signed URLs.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import * as z from 'zod';
import { messageOf } from '../../src/errors.ts';
import { type Artifact, ArtifactStore, Refusal } from './artifact-store.ts';

/**
 * `down` answers 503, `slow` never answers an upload, `full` is out of quota, `drop` hangs up in mid-upload, and `act`
 * answers 500 to a request that has a `mime_type`, as that program's server does.
 */
export const FAULTS = ['down', 'slow', 'full', 'drop', 'act'] as const;
export type Fault = (typeof FAULTS)[number];

const METHOD_PATH = '/twirp/github.actions.results.api.v1.ArtifactService/';

const callSchema = z.object({
  name: z.string().default(''),
  mime_type: z.string().optional(),
  expires_at: z.string().optional(),
  size: z.coerce.number().default(0),
  hash: z.string().default(''),
  name_filter: z.string().optional(),
  id_filter: z.coerce.number().optional(),
});

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Settles when that many more uploaded bytes have crossed. */
type Line = (bytes: number) => Promise<void>;

/** All uploads share it. */
export function steadyLine(bytesPerSecond: number): Line {
  let freeAt = 0;
  return (bytes) => {
    freeAt = Math.max(freeAt, performance.now()) + (1000 * bytes) / bytesPerSecond;
    return setTimeout(freeAt - performance.now());
  };
}

async function* across(line: Line | undefined, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    await line?.(chunk.length);
    yield chunk;
  }
}

/** Serves one workflow run, so all its jobs share the names. Received files go to `folder`. */
export class ArtifactService {
  fault: Fault | undefined;
  line: Line | undefined;
  /** How many requests have arrived. */
  requests = 0;
  readonly #run = randomUUID();
  readonly #jobsByHeader = new Map<string | undefined, string>();
  readonly #store: ArtifactStore;
  readonly #server = createServer((request, response) => {
    this.#serve(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendJson(response, error instanceof Refusal ? error.status : 400, { msg: messageOf(error) });
    });
  });

  private constructor(folder: string, fault: Fault | undefined) {
    this.#store = new ArtifactStore(folder);
    this.fault = fault;
  }

  static async start(folder: string, fault?: Fault): Promise<ArtifactService> {
    const service = new ArtifactService(folder, fault);
    await once(service.#server.listen(0, '127.0.0.1'), 'listening');
    return service;
  }

  get artifacts(): readonly Artifact[] {
    return this.#store.artifacts;
  }

  /** The variables by which a step finds the service. */
  admit(job: string): Record<string, string> {
    const parts = [{ alg: 'none' }, { scp: `Actions.Results:${this.#run}:${job}` }, randomUUID()];
    const token = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
    this.#jobsByHeader.set(`Bearer ${token}`, job);
    const marks: Record<string, string> = this.fault === 'act' ? { ACT: 'true' } : {};
    return { ...marks, ACTIONS_RUNTIME_TOKEN: token, ACTIONS_RESULTS_URL: `${this.#origin}/` };
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  get #origin(): string {
    const address = this.#server.address();
    if (address === null || typeof address === 'string') throw new Error('The artifact service is closed');
    return `http://127.0.0.1:${address.port}`;
  }

  #signedUrl({ id, signature }: Pick<Artifact, 'id' | 'signature'>): string {
    return `${this.#origin}/account/container/${id}?sig=${signature}`;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    this.requests++;
    if (this.fault === 'down') throw new Refusal(503, 'the service is unavailable');
    const { pathname, searchParams } = new URL(request.url ?? '/', this.#origin);
    if (!pathname.startsWith(METHOD_PATH)) return this.#serveBlob(searchParams, request, response);
    const job = this.#jobsByHeader.get(request.headers.authorization);
    if (job === undefined) throw new Refusal(401, 'the token is not valid');
    const call = callSchema.parse(await json(request));
    sendJson(response, 200, await this.#answer(pathname.slice(METHOD_PATH.length), call, job));
  }

  async #answer(method: string, call: z.output<typeof callSchema>, job: string): Promise<object> {
    const { name } = call;
    switch (method) {
      case 'CreateArtifact': {
        if (this.fault === 'full') throw new Refusal(403, 'insufficient usage to create artifact');
        if (this.fault === 'act' && call.mime_type) throw new Refusal(500, 'unknown field "mime_type"');
        const mimeType = call.mime_type ?? 'application/zip';
        const reservation = this.#store.create({ name, job, mimeType, expiresAt: call.expires_at });
        return { ok: true, signed_upload_url: this.#signedUrl(reservation) };
      }
      case 'FinalizeArtifact':
        return { ok: true, artifact_id: String((await this.#store.finalize(name, call.size, call.hash)).id) };
      case 'ListArtifacts':
        return {
          artifacts: this.artifacts
            .filter(({ name, id }) => name === (call.name_filter ?? name) && id === (call.id_filter ?? id))
            .map((artifact) => ({
              workflow_run_backend_id: this.#run,
              workflow_job_run_backend_id: artifact.job,
              database_id: String(artifact.id),
              name: artifact.name,
              size: String(artifact.size),
              digest: artifact.digest,
            })),
        };
      case 'GetSignedArtifactURL': {
        const artifact = this.artifacts.find((candidate) => candidate.name === name);
        if (artifact === undefined) throw new Refusal(404, 'artifact not found');
        return { signed_url: this.#signedUrl(artifact) };
      }
      default:
        throw new Refusal(404, `no method ${method}`);
    }
  }

  async #serveBlob(query: URLSearchParams, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const blob = this.#store.signedBy(query.get('sig'));
    if (request.method === 'GET') {
      response.setHeader('content-type', blob.mimeType);
      response.setHeader('content-disposition', `attachment; filename*=UTF-8''${encodeURIComponent(blob.name)}`);
      return pipeline(createReadStream(blob.path), response);
    }
    if (this.fault === 'slow') return;
    if (this.fault === 'drop') {
      request.once('data', () => request.socket.resetAndDestroy());
      return;
    }
    if (query.get('comp') === 'block') {
      await this.#store.putBlock(blob, query.get('blockid') ?? '', across(this.line, request));
    } else if (query.get('comp') === 'blocklist') {
      const listed = (await text(request)).matchAll(/<(?:Latest|Uncommitted)>([^<]*)</g);
      await this.#store.commitBlocks(
        blob,
        Array.from(listed, ([, blockId = '']) => blockId),
      );
    } else {
      throw new Refusal(400, 'only blocks and block lists are accepted');
    }
    response.writeHead(201).end();
  }
}
