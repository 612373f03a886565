// What `isolate` changes in the environment. All of it lies beneath what the case file sets.
import { join, parse } from 'node:path';
import type { Environment, EnvironmentChanges } from '../../process/launcher.ts';

/** These would lead a program back to the user's repository, files or tastes. */
const WITHHELD = [
  /^GIT_(?!EXEC_PATH$|SSL_)/i,
  /^(XDG_\w+_HOME|GNUPGHOME|ZDOTDIR|HISTFILE|INPUTRC|CDPATH|OLDPWD|TEMPDIR)$/i,
  /^(LC_\w+|LANGUAGE)$/i,
  /^(NO_COLOR|FORCE_COLOR|CLICOLOR(_FORCE)?|COLORTERM|COLORFGBG|(LS_?|GREP_|GCC_|PY_|PYTHON_)COLORS|NODE_DISABLE_COLORS|CARGO_TERM_COLOR)$/i,
  /^(TERM|COLUMNS|LINES)$/i,
];

const FORCING_COLOUR = ['FORCE_COLOR', 'CLICOLOR_FORCE'];

/** The variables that name folders which programs expect to exist. */
export function ownFolders(root: string): Environment {
  const [home, temp] = [join(root, 'home'), join(root, 'tmp')];
  const everywhere = { HOME: home, TMPDIR: temp, TMP: temp, TEMP: temp, XDG_RUNTIME_DIR: join(root, 'run') };
  if (process.platform !== 'win32') return everywhere;
  const appData = (name: string) => join(home, 'AppData', name);
  return { ...everywhere, USERPROFILE: home, APPDATA: appData('Roaming'), LOCALAPPDATA: appData('Local') };
}

export function isolatedEnvironment(root: string, inherited: Environment): EnvironmentChanges {
  const home = join(root, 'home');
  const drive = parse(home).root.slice(0, -1);
  const withheld = Object.keys(inherited).filter((name) => WITHHELD.some((pattern) => pattern.test(name)));
  return {
    ...Object.fromEntries(withheld.map((name) => [name, null])),
    ...ownFolders(root),
    ...(process.platform === 'win32' && { HOMEDRIVE: drive, HOMEPATH: home.slice(drive.length) }),
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_DATA_HOME: join(home, '.local', 'share'),
    XDG_STATE_HOME: join(home, '.local', 'state'),
    // Even if a repository appears above the folder while the case runs.
    GIT_CEILING_DIRECTORIES: root,
    // Not LC_ALL, which would beat a LANG of the case's own.
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    TZ: 'UTC',
  };
}

/** For a command with no terminal. Some programs colour even a pipe once they see that they run in CI. */
export function withoutColour(written: EnvironmentChanges): Environment {
  const defaults = FORCING_COLOUR.some((name) => written[name]) ? {} : { NO_COLOR: '1', TERM: 'dumb' };
  return Object.fromEntries(Object.entries(defaults).filter(([name]) => !(name in written)));
}
