import { PassThrough, Transform } from 'node:stream';
import { LIMITS } from '../limits.ts';
import { ELLIPSIS } from './format.ts';
import { byteForms, type Forms, textForms, utf8Bytes } from './secret-forms.ts';
import { findSecrets, type Hit, joinHits, replaceHits, unwrapSecrets } from './secret-search.ts';

/** Fields of results and events that programs read, and whose values we choose. */
const STRUCTURAL: ReadonlySet<string> = new Set([
  'type',
  'kind',
  'status',
  'conclusion',
  'started_at',
  'folder',
  'path',
  'outputDir',
  'picture_png',
]);

/** Replaces secrets with `***`, in all the forms of secret-forms.ts. */
export class Masker {
  readonly #textForms: Forms;
  readonly #byteForms: Forms;
  /** How much of a stream may be the start of a secret. */
  readonly #window: number;

  constructor(secrets: readonly string[]) {
    // Programs trim values, and reports indent each line.
    const parts = secrets
      .flatMap((secret) => secret.split(/[\r\n]/))
      .map((line) => line.trim())
      .filter(Boolean);
    this.#textForms = textForms(parts);
    this.#byteForms = byteForms(parts);
    this.#window =
      [...this.#byteForms.keys()].reduce((most, { length }) => Math.max(most, length), 0) + LIMITS.codesInSecretBytes;
  }

  get #idle(): boolean {
    return this.#textForms.size === 0;
  }

  text(text: string): string {
    return this.#idle ? text : replaceHits(text, joinHits(findSecrets(text, this.#textForms, ELLIPSIS)));
  }

  /** Hides nothing yet. It keeps each secret on one line, since a line may be quoted alone. */
  unwrap(text: string): string {
    return unwrapSecrets(text, this.#textForms);
  }

  /** A copy of plain data with its strings masked. */
  deep<T>(value: T): T {
    return this.#idle ? value : (this.#copy(value) as T);
  }

  #copy(value: unknown): unknown {
    if (typeof value === 'string') return this.text(value);
    if (Array.isArray(value)) return value.map((item) => this.#copy(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        STRUCTURAL.has(key) && typeof item === 'string' ? item : this.#copy(item),
      ]),
    );
  }

  /** Masks bytes, and leaves all others as they are, whatever their encoding. */
  stream(): Transform {
    if (this.#idle) return new PassThrough();
    let held = '';
    let hits: Hit[] = [];
    const release = (keep: number): Buffer => {
      const size = held.length - keep;
      const found = joinHits([...hits, ...findSecrets(held, this.#byteForms, utf8Bytes(ELLIPSIS))]);
      const masked = replaceHits(held.slice(0, size), found);
      held = held.slice(size);
      hits = found
        .filter(({ end }) => end > size)
        .map((hit) => ({ ...hit, start: hit.start - size, end: hit.end - size }));
      return Buffer.from(masked, 'latin1');
    };
    return new Transform({
      transform: (chunk: Buffer, _encoding, done) => {
        held += chunk.toString('latin1');
        done(null, held.length > 2 * this.#window ? release(this.#window) : undefined);
      },
      flush: (done) => done(null, release(0)),
    });
  }

  /** Whether the bytes hold a whole secret. With no secrets, `read` is not called. */
  async foundIn(read: () => AsyncIterable<Buffer>): Promise<boolean> {
    if (this.#idle) return false;
    let held = '';
    for await (const chunk of read()) {
      held = held.slice(-this.#window) + chunk.toString('latin1');
      if (findSecrets(held, this.#byteForms).length > 0) return true;
    }
    return false;
  }
}
