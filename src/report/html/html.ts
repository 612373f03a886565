// Markup in which every inserted value stays text, unless it is markup made here.
import { printable } from '../../text/printable.ts';

class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type Html = Markup;

/** `false` and `undefined` give nothing, so that `condition && html` works. */
export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.toString();
  if (typeof content === 'object') return content.map(render).join('');
  return printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Values are safe between tags and in quoted attributes; a URL's scheme is not checked. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  // Unlike `join`, adding copies no text.
  return new Markup(parts.reduce((markup, part, index) => markup + part + render(values[index]), ''));
}

/** For markup that was made here and has travelled as a string, and for our own script. Never for a user's text. */
export function trusted(source: string): Html {
  return new Markup(source);
}

/** Content that shows once its title is clicked. */
export function folded(title: Content, content: Content): Html {
  return html`<details><summary>${title}</summary>${content}</details>`;
}
