/** The program under test, as a real script and as a model of what that script does. A fault changes its settings. */
export const SCRIPT = `#!/bin/sh
key=$1 name=$2 folder=$3 code=$4 end=$5
value=5 last=done printed= logged= result=good core= daemon=
[ "$CREATED" ] && [ ! -s "$folder/$CREATED" ] && exit 99
cd "\${0%/*}"
[ -e "faults/$key.$name" ] && . "faults/$key.$name"
[ -e "$folder/$name.core" ] && rm "$folder/$name.core"
echo "$name start\${SHOWS_FOLDER:+ in $folder}"
echo "$name value $value"
[ "$printed" ] && echo "$printed"
[ "$logged" ] && echo "$logged" >&2
[ "$last" ] && echo "$name $last"
[ "$result" ] && echo "$name $result" > "$folder/$name.txt"
[ "$result" ] && printf '{"result": "%s"}\\n' "$result" > "$folder/$name.json"
[ "$core" ] && : > "$folder/$name.core"
[ "$daemon" ] && { trap '' HUP; sleep 100 & }
case $end in
  crash) ulimit -c 0; kill -SEGV $$ ;;
  serve) echo "$name ready"; exec sleep 100 ;;
esac
exit "$code"
`;

const HEALTHY = { value: 5, last: 'done', result: 'good' };

export const FAULTS = {
  crash: () => ({ end: 'crash' }),
  'wrong exit code': ({ code }) => ({ end: 'exit', code: code === 0 ? 3 : 0 }),
  'gives up halfway': () => ({ end: 'exit', code: 201, last: '', result: 'partial' }),
  'asks to be skipped': () => ({ end: 'exit', code: 77 }),
  'wrong line': () => ({ value: 9 }),
  'missing line': () => ({ last: '' }),
  'forbidden line': () => ({ printed: 'ERROR' }),
  'forbidden line in stderr': () => ({ logged: 'ERROR' }),
  'file not written': () => ({ result: '' }),
  'wrong file': () => ({ result: 'ERROR' }),
  'forbidden file': () => ({ core: 'yes' }),
  'leftover process': () => ({ daemon: 'yes' }),
};

export const usualEnd = ({ role }) => (role === 'server' ? 'serve' : 'exit');

/** What a command does. Texts are lists of lines. */
export function behaviour(command, fault?) {
  const { name, merged, showsFolder } = command;
  const changes = fault?.command === name ? FAULTS[fault.kind](command) : {};
  const settings = { ...HEALTHY, code: command.code, end: usualEnd(command), ...changes };
  const { value, last, printed, logged, result, core, daemon, code, end } = settings;
  const lines = [
    `${name} start${showsFolder ? ' in {output_dir}' : ''}`,
    `${name} value ${value}`,
    printed,
    merged && logged,
    last && `${name} ${last}`,
  ];
  return {
    command,
    end,
    code,
    daemon,
    stdout: [...lines, end === 'serve' && `${name} ready`].filter(Boolean),
    stderr: logged && !merged ? [logged] : [],
    files: {
      ...(result && { [`{output_dir}/${name}.txt`]: [`${name} ${result}`] }),
      ...(result && { [`{output_dir}/${name}.json`]: [`{"result": "${result}"}`] }),
      ...(core && { [`{output_dir}/${name}.core`]: [] }),
    },
  };
}

export const textOf = (lines) => lines.map((line) => `${line}\n`).join('');
