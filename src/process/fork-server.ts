// Our end of fork-server.py, which describes the protocol.
import { spawn } from 'node:child_process';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { getSystemErrorMap } from 'node:util';
import { bundleFile } from '../bundle-file.ts';
import type { Command, Environment } from './launcher.ts';

const PYTHON = '/usr/bin/python3';
const LENGTH_BYTES = 4;

/** For `Request.stdin`: what the server was given at its start. */
export const HANDED_STDIN = '';

interface ServerOptions {
  /** Where the server is to make named pipes. */
  readonly fifos?: readonly string[];
  /** For one command: a descriptor of ours. */
  readonly stdin?: number;
}

/** Paths are absolute. */
export interface Request extends Command {
  readonly cwd: string;
  readonly stdin: string;
  readonly stdout: string;
  readonly stderr: string;
  readonly env: Environment;
}

interface Ending {
  /** The wait status. */
  readonly status: number;
  /** No process that it started can be alive. */
  readonly leftNothing: boolean;
}

export interface Forked {
  readonly pid: number;
  /** Undefined if the server died first. */
  readonly ending: Promise<Ending | undefined>;
}

interface Job {
  readonly request: Request;
  started(pid: number): void;
  failed(error: Error): void;
  ended(ending: Ending | undefined): void;
}

export class ForkServer {
  readonly #requests: Socket;
  readonly #replies: Socket;
  readonly #jobs = new Map<string, Job>();
  #lastId = 0;
  #isAlive = true;

  /** Undefined where none can run. */
  static start({ fifos = [], stdin: handed }: ServerOptions): Promise<ForkServer | undefined> {
    return new Promise<ForkServer | undefined>((resolve, reject) => {
      // No PYTHONPATH or locale disturbs it, and in a session of its own it outlives whatever kills our group.
      const python = spawn(PYTHON, ['-I', '-S', '-B', bundleFile('fork-server.py'), ...fifos], {
        cwd: '/',
        env: {},
        detached: true,
        stdio: ['pipe', 'pipe', 'ignore', handed ?? 'ignore'],
      });
      python.on('error', reject).unref();
      const [stdin, stdout] = python.stdio;
      if (!(stdin instanceof Socket && stdout instanceof Socket)) return resolve(undefined);
      const server = new ForkServer(stdin, stdout);
      stdout.once('data', () => resolve(server)).once('close', reject);
    }).catch(() => undefined);
  }

  private constructor(requests: Socket, replies: Socket) {
    this.#requests = requests;
    this.#replies = replies;
    // Whatever breaks, the replies close.
    requests.on('error', () => {}).unref();
    createInterface({ input: replies })
      .on('line', (line) => this.#onReply(line))
      .on('error', () => {});
    replies.once('close', () => this.#abandonJobs());
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** Rejects with the system's error. No text may hold a NUL. */
  fork(request: Request): Promise<Forked> {
    const id = String(++this.#lastId);
    return new Promise((resolve, failed) => {
      const ending = new Promise<Ending | undefined>((ended) => {
        this.#jobs.set(id, { request, started: (pid) => resolve({ pid, ending }), failed, ended });
      });
      this.#replies.ref();
      this.#requests.write(encode(id, request));
    });
  }

  /** The server kills what is left of its commands, and ends. */
  close(): void {
    this.#requests.end();
  }

  #onReply(line: string): void {
    const [kind, id = '', number, field] = line.split(' ');
    const job = this.#jobs.get(id);
    if (kind === 'started') job?.started(Number(number));
    else {
      this.#jobs.delete(id);
      if (kind === 'ended') job?.ended({ status: Number(number), leftNothing: field === 'nothing' });
      else job?.failed(systemError(Number(number), pathIn(job.request, field)));
    }
    // An idle server must not keep us alive.
    if (this.#jobs.size === 0) this.#replies.unref();
  }

  #abandonJobs(): void {
    this.#isAlive = false;
    for (const job of this.#jobs.values()) {
      // This does nothing to one that has started.
      job.failed(new Error('the process that starts commands was killed. Run it again'));
      job.ended(undefined);
    }
    this.#jobs.clear();
  }
}

function encode(id: string, { cwd, stdin, stdout, stderr, program, args, env }: Request): Buffer {
  let text = [id, cwd, stdin, stdout, stderr, program, args.length, ...args].join('\0');
  for (const name of Object.keys(env)) text += `\0${name}\0${env[name]}`;
  const size = Buffer.byteLength(text);
  const message = Buffer.allocUnsafe(LENGTH_BYTES + size);
  message.write(text, message.writeUInt32BE(size));
  return message;
}

function pathIn(request: Request, field: string | undefined): string {
  return request[(['cwd', 'stdin', 'stdout', 'stderr'] as const).find((name) => name === field) ?? 'program'];
}

function systemError(errno: number, path: string): Error {
  const [code, meaning] = getSystemErrorMap().get(-errno) ?? [`error ${errno}`, 'refused by the system'];
  return Object.assign(new Error(`${code}: ${meaning}, '${path}'`), { code, path });
}
