import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  printable
} from "./chunk-INZ2SRZ2.js";

// src/report/html/html.ts
var Markup = class {
  #source;
  constructor(source) {
    this.#source = source;
  }
  toString() {
    return this.#source;
  }
};
function render(content) {
  if (content === void 0 || content === false) return "";
  if (content instanceof Markup) return content.toString();
  if (typeof content === "object") return content.map(render).join("");
  return printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function html(parts, ...values) {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(""));
}
function trusted(source) {
  return new Markup(source);
}

export {
  html,
  trusted
};
