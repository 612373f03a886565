// The variables and the environment of one attempt, or of one file's setup, as they are while its steps run.
import { mergeEnvironments, variableOf } from '../process/environment.ts';
import type { Environment, EnvironmentChanges } from '../process/launcher.ts';
import type { MapTree, Tree } from '../schema/tree.ts';
import { setupSchema } from '../suite/schema.ts';
import { resolveTree } from '../suite/validate.ts';
import { fromEnvironment, Scope, type Variables } from '../suite/variables.ts';
import { portsUsed, releasePort, takePort } from './ports.ts';

/** Programs on Windows rely on these. */
const WINDOWS_NEEDS =
  /^(path|pathext|te?mp|comspec|system(root|drive)|windir|userprofile|home(drive|path)?|(local)?appdata|program(data|files)|psmodulepath)$/i;

/** As in %name%, $name, $env:name, process.env.name or os.environ["name"]. */
function reads(script: string, name: string): boolean {
  const words = script.matchAll(/(?:[%!]|env(?:iron)?(?:\.get)?[:.[('"]+|\$\{?(?!env:))(\w+)/g);
  return [...words].some(([, word]) => word === name);
}

export class RunVariables {
  readonly #variables: Variables;
  readonly #builtIn: Map<string, string>;
  /** Values that steps found. They beat all other variables. */
  readonly #captured: Map<string, string>;
  readonly #ports: number[] = [];
  #exported: Environment;
  #environment: Environment;
  #fromFile: EnvironmentChanges = {};

  /** `setup` shares its ports, captures and environment. */
  constructor(
    variables: Variables,
    builtIn: Record<string, string>,
    environment: readonly Environment[],
    setup?: RunVariables,
  ) {
    this.#variables = variables;
    this.#builtIn = new Map([...(setup ? setup.#builtIn : []), ...Object.entries(builtIn)]);
    this.#captured = new Map(setup ? setup.#captured : []);
    this.#exported = setup ? setup.#exported : {};
    this.#environment = mergeEnvironments(...environment, this.#exported);
  }

  /** Takes the ports that `trees` use, and applies `setup`, which holds the file's `environment_variables`. */
  async open(setup: MapTree, trees: readonly Tree[]): Promise<void> {
    for (const name of portsUsed([setup, ...trees], this.#variables)) {
      if (this.#builtIn.has(name) || this.#captured.has(name)) continue;
      const port = await takePort();
      this.#ports.push(port);
      this.#builtIn.set(name, String(port));
    }
    this.applyEnvironment(setup);
  }

  applyEnvironment(setup: MapTree): void {
    if (setup.entries.size === 0) return;
    const shared = resolveTree(setupSchema, setup, this.scope.expand).value.environment_variables;
    if (!shared) return;
    this.#environment = mergeEnvironments(this.#environment, shared);
    this.#fromFile = shared;
  }

  /** Changes what commands inherit from us. Call it before `open`. What the setup has exported still wins. */
  inherit(changes: EnvironmentChanges): void {
    this.#environment = mergeEnvironments(this.#environment, changes, this.#exported);
  }

  /** What the file and its plugins have set or unset for every command. */
  get writtenEnvironment(): EnvironmentChanges {
    return { ...this.#exported, ...this.#fromFile };
  }

  /** Call it once the processes are gone. */
  close(): void {
    for (const port of this.#ports.splice(0)) releasePort(port);
  }

  get environment(): Environment {
    return this.#environment;
  }

  get scope(): Scope {
    const { given, written, files } = this.#variables;
    const uncaptured = (values: ReadonlyMap<string, string>) =>
      this.#captured.size === 0 ? values : new Map([...values].filter(([name]) => !this.#captured.has(name)));
    return new Scope(
      { given: uncaptured(given), written: uncaptured(written), files: files && uncaptured(files) },
      (name) => this.#supply(name),
    );
  }

  setBuiltIn(name: string, value: string): void {
    this.#builtIn.set(name, value);
  }

  capture(name: string, value: string): void {
    this.#captured.set(name, value);
  }

  /** Adds to the environment of later commands, the cases' too. */
  export(environment: Environment): void {
    this.#exported = mergeEnvironments(this.#exported, environment);
    this.#environment = mergeEnvironments(this.#environment, environment);
  }

  names(): string[] {
    return [...this.#builtIn.keys(), ...this.scope.names(), ...this.#captured.keys()];
  }

  /** Every variable, under the name that a script reads it by. */
  forScript(script: string): EnvironmentChanges {
    const { scope } = this;
    const names = this.names().filter((name) => !this.#isWithheld(name, script));
    return Object.fromEntries(names.map((name) => [name.replace('.', '_'), scope.lookUp(name) ?? '']));
  }

  /** Names the variables that the script reads and does not get. */
  adviceOn(script: string): string[] {
    return [...new Set(this.names())]
      .filter((name) => this.#isWithheld(name, script) && reads(script, name))
      .map(
        (name) =>
          `on Windows, ${name} is the system's ${name.toUpperCase()}, so the script does not get your variable. Rename it`,
      );
  }

  /** Windows ignores the case of names, so `path` would replace PATH. A name in capitals means to, as on every system. */
  #isWithheld(name: string, script: string): boolean {
    if (process.platform !== 'win32' || name === name.toUpperCase()) return false;
    if (WINDOWS_NEEDS.test(name)) return variableOf(this.#environment, name, 'win32') !== undefined;
    const isOtherSpelling = (key: string) => key !== name && key.toUpperCase() === name.toUpperCase();
    return Object.keys(this.#environment).some(isOtherSpelling) && !reads(script, name);
  }

  #supply(name: string): string | undefined {
    if (!name.startsWith('env.')) return this.#captured.get(name) ?? this.#builtIn.get(name);
    return fromEnvironment(name, this.#environment);
  }
}
