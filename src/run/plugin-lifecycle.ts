// The `setup` and `teardown` of one top-level file's plugins.
import * as z from 'zod';
import { AbortScope } from '../abort.ts';
import { messageOf, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { callPlugin } from '../plugins/call.ts';
import { readShape } from '../plugins/module.ts';
import type { LoadedPlugin } from '../plugins/registry.ts';
import type { PluginContext } from '../plugins/types.ts';
import { isBuiltIn, PLUGIN_NAME } from '../suite/variables.ts';
import { Failure } from './failure.ts';

const scalar = z
  .union([z.string(), z.number(), z.boolean()], 'must be text, a number, true or false')
  .transform(String);

function record(key: z.ZodString, rule: string) {
  return z.record(key, scalar, { error: ({ code }) => (code === 'invalid_key' ? rule : undefined) }).default({});
}

const providedSchema = z.strictObject({
  variables: record(
    z
      .string()
      .regex(PLUGIN_NAME)
      .refine((name) => !isBuiltIn(name)),
    'must start with a letter, hold only letters, digits and _, and not be built in',
  ),
  env: record(z.string().regex(/^[^=\0]+$/), 'cannot be the name of an environment variable'),
});

export class PluginLifecycle {
  /** What the plugins have handed over. */
  readonly variables = new Map<string, string>();
  readonly environment: Record<string, string> = {};
  readonly #plugins: readonly LoadedPlugin[];
  readonly #workspace: string;
  readonly #begun: LoadedPlugin[] = [];

  constructor(plugins: readonly LoadedPlugin[], workspace: string) {
    this.#plugins = plugins;
    this.#workspace = workspace;
  }

  /** Stops at the first that fails, with a Failure on its line, or with the signal's reason. */
  async setUp(signal: AbortSignal): Promise<void> {
    for (const loaded of this.#plugins) {
      signal.throwIfAborted();
      this.#begun.push(loaded);
      const setUp = async (own: AbortSignal) => this.#take(await loaded.plugin.setup?.(this.#context(loaded, own)));
      await callPlugin(loaded.source, 'in setup', setUp, signal).catch((error: unknown) => {
        signal.throwIfAborted();
        throw Failure.from(error, loaded.place);
      });
    }
  }

  /** For every plugin whose setup was begun, the last first. Each gets less time after `cancelled`, and least after `deadline`. */
  async tearDown(cancelled: AbortSignal, deadline: AbortSignal): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const loaded of this.#begun.splice(0).reverse()) {
      const { source, plugin, place } = loaded;
      const turn = new AbortScope();
      const message = `the plugin ${source.name} was stopped in teardown, as the run is cancelled`;
      const stop = () => Failure.at(place, 'error', message);
      turn.afterAbort(cancelled, LIMITS.cancelledPluginSeconds, stop);
      turn.afterAbort(deadline, LIMITS.overduePluginSeconds, stop);
      await turn
        .during((signal) =>
          callPlugin(source, 'in teardown', (own) => plugin.teardown?.(this.#context(loaded, own)), signal),
        )
        .catch((error: unknown) => problems.push({ ...place, message: messageOf(error) }));
    }
    return problems;
  }

  #context({ source, caseDir }: LoadedPlugin, signal: AbortSignal): PluginContext {
    return { options: source.options, workspace: this.#workspace, caseDir, signal };
  }

  #take(answer: unknown): void {
    const { variables, env } = readShape(providedSchema, answer ?? {}, 'what it returned');
    for (const [name, value] of Object.entries(variables)) {
      if (this.variables.has(name)) throw new Error(`another plugin already supplies {${name}}. Rename it`);
      this.variables.set(name, value);
    }
    Object.assign(this.environment, env);
  }
}
