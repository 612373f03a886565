// saxes reads what comes before the root element, and words the faults of the rest. It is too slow to read it all.
import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.ts';
import type { TextSource } from '../../io/text-source.ts';
import { LIMITS } from '../../limits.ts';
import { Doctype } from './doctype.ts';

export interface XmlFile {
  readonly name: string;
  readonly text: TextSource;
  /** The number, in the file, of the text's first line. */
  readonly firstLine: number;
}

export function refuse({ name, firstLine }: XmlFile, line: number, fault: string, isCut = false): never {
  const cure = isCut ? 'The file is empty or cut short: write it again' : 'Mend it, or compare the files as text';
  throw new InputError([{ file: name, line: line + firstLine - 1, message: `${fault}. ${cure}` }]);
}

/** Throws at the first fault in what it is given. */
export class Checker {
  readonly parser = new SaxesParser({ xmlns: true });
  doctype: Doctype | undefined;
  /** Is told of a fault in the DOCTYPE, or in an entity that it declares. */
  onEntityFault: (fault: string) => never;
  #isCut = false;

  constructor(file: XmlFile) {
    const { parser } = this;
    const fail = (fault: string) => refuse(file, parser.line, fault, this.#isCut);
    this.onEntityFault = fail;
    parser.on('error', ({ message }) => fail(`not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`));
    parser.on('doctype', (text) => {
      this.doctype = new Doctype(text, (fault) => this.onEntityFault(fault));
      this.doctype.define(parser.ENTITIES);
    });
  }

  end(): void {
    this.#isCut = true;
    this.parser.close();
  }
}

/** Reads a file again to say what is wrong with it. The given fault stands if saxes finds none near `offset`. */
export function explain(file: XmlFile, offset: number, line: number, fault: string): never {
  const checker = new Checker(file);
  let length = 0;
  for (const piece of file.text.strings()) {
    checker.parser.write(piece);
    length += piece.length;
    if (length > offset + LIMITS.xmlTextBytes) refuse(file, line, fault);
  }
  checker.end();
  refuse(file, line, fault);
}
