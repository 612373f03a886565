import { createHash } from 'node:crypto';
import { type Content, html, trusted } from './html.ts';
import { STYLE } from './style.ts';

interface Extras {
  readonly style?: Content;
  readonly script?: string;
}

/** A whole document that fetches nothing, and runs nothing but `script`. */
export function renderPage(title: string, body: Content, { style, script }: Extras = {}): string {
  const allowed = script && `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'${allowed}">
<title>${title}</title>
${STYLE}${style}
</head>
<body><main>
${body}
</main>${script && html`<script>${trusted(script)}</script>`}</body>
</html>
`.toString();
}
