import { createCB } from 'xmlbuilder2';
import { printable } from '../text/printable.ts';

export interface XmlElement {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | number>>;
  readonly content?: string | readonly XmlElement[];
}

/** Streams the elements through xmlbuilder2, so that no document tree is held. */
export function renderXml(root: XmlElement): string {
  const chunks: string[] = [];
  const builder = createCB({
    data: (chunk: string) => chunks.push(chunk),
    error: (error: Error) => {
      throw error;
    },
  });
  // Indented by hand, since the library's own indenting would change text.
  const add = ({ name, attributes = {}, content = [] }: XmlElement, margin: string): void => {
    builder.ele(name);
    for (const [key, value] of Object.entries(attributes)) builder.att(key, attributeText(String(value)));
    if (typeof content === 'string') builder.txt(elementText(content));
    else if (content.length > 0) {
      for (const child of content) {
        builder.txt(`${margin}  `);
        add(child, `${margin}  `);
      }
      builder.txt(margin);
    }
    builder.up();
  };
  add(root, '\n');
  builder.end();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${chunks.join('')}\n`;
}

/** xmlbuilder2 leaves alone what looks like an entity, so a typed `&lt;` would read back as `<`. */
function elementText(text: string): string {
  return printable(text).replaceAll('&', '&amp;');
}

/** Parsers read a bare line end or tab in an attribute as a space. */
function attributeText(text: string): string {
  return elementText(text).replace(/[\t\n]/g, (char) => `&#${char.charCodeAt(0)};`);
}
