// Reads a step's log as GitHub's runner does. The limits are the runner's, so they are not taken from the action.
const KEPT_PER_SEVERITY = 10;
const MESSAGE_LENGTH = 4096;

const SEVERITIES = ['error', 'warning', 'notice'] as const;
const COMMANDS = new Set<string>([
  ...SEVERITIES,
  ...['add-mask', 'add-matcher', 'add-path', 'debug', 'echo', 'endgroup', 'group', 'remove-matcher'],
  ...['save-state', 'set-env', 'set-output', 'stop-commands'],
]);

const FORMS = [
  { pattern: /^\s*::([^ ]+?)(?: (.*?))?::(.*)$/s, separator: ',' },
  { pattern: /##\[([^ \]]+)(?: ([^\]]*))?\](.*)$/s, separator: ';' },
];

interface Command {
  readonly name: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly data: string;
}

export interface Annotation {
  readonly severity: (typeof SEVERITIES)[number];
  readonly message: string;
  readonly title?: string;
  readonly file?: string;
  readonly line?: number;
}

function decode(text: string, escapes: RegExp): string {
  return text.replace(escapes, (code) => decodeURIComponent(code));
}

function parseProperties(text: string, separator: string): Record<string, string> {
  const pairs = text.split(separator).map((pair) => /^\s*([^=]+)=(.+)$/s.exec(pair));
  return Object.fromEntries(
    pairs.flatMap((pair) => (pair ? [[pair[1], decode(pair[2] ?? '', /%(0D|0A|3A|2C|25)/g)]] : [])),
  );
}

const XML: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

/** The runner's main encodings of a secret. It applies each to the secret as typed, and never one to another. */
function formsOf(secret: string): string[] {
  return [
    secret,
    Buffer.from(secret).toString('base64'),
    secret.replaceAll('"', '\\"'),
    secret.replaceAll("'", "''"),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`),
    secret.replace(/[&<>"']/g, (char) => `&${XML[char]};`),
  ];
}

export class StepLog {
  /** What people would see. */
  readonly lines: string[] = [];
  /** Every command that was obeyed. */
  readonly commands: Command[] = [];
  readonly annotations: Annotation[] = [];
  /** Annotations past the limit, which GitHub would not show. */
  readonly dropped: Annotation[] = [];
  readonly #secrets = new Set<string>();
  readonly #onLine: ((line: string) => void) | undefined;
  #resumeToken: string | undefined;

  constructor(onLine?: (line: string) => void) {
    this.#onLine = onLine;
  }

  read(line: string): void {
    const command = this.#parse(line);
    if (command === undefined) this.#show(line);
    else if (this.#resumeToken !== undefined) this.#resumeToken = undefined;
    else this.#obey(command);
  }

  addSecret(secret: string): void {
    const parts = [secret, ...secret.split(/[\r\n]/)].map((part) => part.trim()).filter(Boolean);
    for (const form of parts.flatMap(formsOf)) this.#secrets.add(form);
  }

  mask(text: string): string {
    const longestFirst = [...this.#secrets].sort((a, b) => b.length - a.length);
    return longestFirst.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
  }

  annotate(annotation: Annotation): void {
    const message = this.mask(annotation.message);
    const kept = this.annotations.filter(({ severity }) => severity === annotation.severity).length;
    (kept < KEPT_PER_SEVERITY ? this.annotations : this.dropped).push({
      ...annotation,
      title: annotation.title && this.mask(annotation.title),
      message: message.slice(0, MESSAGE_LENGTH),
    });
    this.#show(`[${annotation.severity}] ${message.split('\n', 1)[0]}`);
  }

  #parse(line: string): Command | undefined {
    for (const { pattern, separator } of FORMS) {
      const [, typed, properties = '', data = ''] = pattern.exec(line) ?? [];
      const name = typed?.toLowerCase();
      if (name === undefined) continue;
      if (this.#resumeToken === undefined ? COMMANDS.has(name) : name === this.#resumeToken) {
        return { name, properties: parseProperties(properties, separator), data: decode(data, /%(0D|0A|25)/g) };
      }
    }
    return undefined;
  }

  #obey(command: Command): void {
    this.commands.push(command);
    const { name, data, properties } = command;
    const severity = SEVERITIES.find((known) => known === name);
    if (severity !== undefined) {
      const { title, file, line } = properties;
      this.annotate({ severity, message: data, title, file, line: line === undefined ? undefined : Number(line) });
    } else if (name === 'add-mask') {
      this.addSecret(data);
    } else if (name === 'stop-commands') {
      this.#resumeToken = data.toLowerCase();
    } else if (name === 'group') {
      this.#show(`> ${data}`);
    }
  }

  #show(line: string): void {
    const masked = this.mask(line);
    this.lines.push(masked);
    this.#onLine?.(masked);
  }
}
