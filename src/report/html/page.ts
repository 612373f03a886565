import { type Content, html } from './html.ts';
import { STYLE } from './style.ts';

/** A whole document that runs nothing and fetches nothing. */
export function renderPage(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
${STYLE}
</head>
<body><main>
${body}
</main></body>
</html>
`.toString();
}
