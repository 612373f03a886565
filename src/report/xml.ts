import { printable } from '../text/printable.ts';

export interface XmlElement {
  /** Ours, as are the attributes' names, and so never escaped. */
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | number>>;
  readonly content?: string | readonly XmlElement[];
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
};

const IN_TEXT = /[&<>]/g;
/** Parsers read a bare line end or tab in an attribute as a space. */
const IN_ATTRIBUTE = /[&<>"\t\n]/g;

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, (char) => ESCAPES[char] ?? char);
}

function renderElement({ name, attributes = {}, content = [] }: XmlElement, margin: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(String(value), IN_ATTRIBUTE)}"`);
  const start = `<${name}${pairs.join('')}`;
  if (typeof content === 'string') return `${start}>${escaped(content, IN_TEXT)}</${name}>`;
  if (content.length === 0) return `${start}/>`;
  const inner = `${margin}  `;
  return `${start}>${content.map((child) => inner + renderElement(child, inner)).join('')}${margin}</${name}>`;
}

export function renderXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${renderElement(root, '\n')}\n`;
}
