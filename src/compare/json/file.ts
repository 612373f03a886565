// One of the two files, which may be read several times.
import { InputError } from '../../errors.ts';
import { Scanner } from '../../io/json-scanner.ts';
import type { TextSource } from '../../io/text-source.ts';
import { clip } from '../../text/format.ts';
import { Holder, TOO_LARGE_CURE } from './hold.ts';
import { JsonReader, type Reading } from './read.ts';
import { KEY_CHARS, type Value } from './value.ts';

interface Source {
  readonly text: TextSource;
  readonly name: string;
  readonly firstLine: number;
  readonly isLines: boolean;
}

export class JsonFile {
  /** Whether `ignore` left anything, once the file is read. */
  hasCompared = false;
  readonly #source: Source;
  readonly #reading: Reading;
  readonly #warn: (message: string) => void;
  #warnedUpTo = 0;

  constructor(source: Source, reading: Reading, warn: (message: string) => void) {
    this.#source = source;
    this.#reading = reading;
    this.#warn = warn;
  }

  /** Reads to the end, however much of the document `use` takes. */
  read(use: (document: Value, holder: Holder) => void): void {
    const { text, name, firstLine, isLines } = this.#source;
    const scanner = new Scanner(text.bytes(), name, firstLine);
    const reader = new JsonReader(scanner, { ...this.#reading, onRepeatedKey: (key) => this.#repeated(key, scanner) });
    const holder = new Holder((excess) => {
      const fault = `the files are in another order, and more than ${excess} of JSON wait for their partners`;
      const message = `${fault}. Write keys and items in the same order. ${TOO_LARGE_CURE}`;
      throw new InputError([{ file: name, line: scanner.line, message }]);
    });
    try {
      use(reader.start(isLines), holder);
      reader.finish();
      this.hasCompared = reader.hasCompared;
    } finally {
      scanner.close();
    }
  }

  #repeated(key: string, scanner: Scanner): void {
    scanner.peek();
    if (scanner.offset <= this.#warnedUpTo) return;
    this.#warnedUpTo = scanner.offset;
    const place = `${this.#source.name}:${scanner.line}`;
    this.#warn(`${place}: the key "${clip(key, KEY_CHARS)}" is repeated; each of its values was compared`);
  }
}
