import { InputError } from '../errors.ts';
import { launchWithExeca } from './execa-launcher.ts';
import { launchWithForkServer, sharedServer } from './fork-launcher.ts';
import type { Launcher } from './launcher.ts';

const orInTerminal =
  (withPipes: Launcher): Launcher =>
  async (launch) =>
    launch.terminal
      ? (await import('./terminal/launcher.ts')).launchInTerminal(launch, launch.terminal)
      : withPipes(launch);

export function chooseLauncher(wanted = process.env.CLI_TEST_LAUNCHER): Launcher {
  if (wanted && wanted !== 'execa')
    throw new InputError(`CLI_TEST_LAUNCHER is ${JSON.stringify(wanted)}. Set it to "execa", or leave it unset`);
  // On macOS, /usr/bin/python3 may be a stub that opens an installer.
  if (wanted || process.platform !== 'linux') return orInTerminal(launchWithExeca);
  void sharedServer();
  return orInTerminal(launchWithForkServer);
}
