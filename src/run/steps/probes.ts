// Single tries at a server. Each gives what stands in the way, or nothing if the server is ready.
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { codeOf, messageOf } from '../../errors.ts';
import { MIB } from '../../limits.ts';

const TRY_MS = 5000;
const BODY_BYTES = MIB;
/** An endless body must not hold up the wait: the status has answered it. */
const BODY_MS = 500;
/** A server that refuses access is up, but a missing page or a 5xx often means that it is still starting. */
const FIRST_UNREADY_STATUS = 404;

const reasonOf = (error: unknown) =>
  codeOf(error) === 'ECONNREFUSED' ? 'the connection was refused' : messageOf(error) || 'the connection failed';

function tryHost(host: string, port: number, signal: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve) => {
    const socket = connect({ host, port, timeout: TRY_MS });
    const end = (obstacle?: string): void => {
      signal.removeEventListener('abort', giveUp);
      socket.destroy();
      resolve(obstacle);
    };
    const giveUp = () => end('there was no answer');
    signal.addEventListener('abort', giveUp);
    // With nobody listening, a connection can be given its own target as its source, and so meet itself.
    socket.once('connect', () => end(socket.localPort === port ? 'the connection was refused' : undefined));
    socket.once('timeout', giveUp).on('error', (error) => end(reasonOf(error)));
  });
}

export async function tryPort(port: number, signal: AbortSignal): Promise<string | undefined> {
  const obstacle = await tryHost('127.0.0.1', port, signal);
  return obstacle && (await tryHost('::1', port, signal)) && obstacle;
}

/** The answer's body goes to `bodyFile`. */
export async function tryHttp(
  url: string,
  statuses: readonly number[] | undefined,
  bodyFile: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { protocol, hostname } = new URL(url);
  const { get } = await (protocol === 'https:' ? import('node:https') : import('node:http'));
  // A server under test on this machine has a certificate of its own making.
  const rejectUnauthorized = !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  const { obstacle, body } = await new Promise<{ obstacle?: string; body?: Buffer[] }>((resolve) => {
    const request = get(url, { agent: false, timeout: TRY_MS, rejectUnauthorized, signal }, (response) => {
      const status = response.statusCode ?? 0;
      const isReady = statuses ? statuses.includes(status) : status < FIRST_UNREADY_STATUS;
      const chunks: Buffer[] = [];
      const timer = setTimeout(() => response.destroy(), BODY_MS);
      let bytes = 0;
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        bytes += chunk.length;
        if (bytes > BODY_BYTES) response.destroy();
      });
      response.on('error', () => {});
      response.on('close', () => {
        clearTimeout(timer);
        resolve({ obstacle: isReady ? undefined : `the last answer had the status ${status}`, body: chunks });
      });
    });
    request.on('timeout', () => request.destroy(new Error('there was no answer')));
    request.on('error', (error) => resolve({ obstacle: reasonOf(error) }));
  });
  if (body) writeFileSync(bodyFile, Buffer.concat(body));
  return obstacle;
}
