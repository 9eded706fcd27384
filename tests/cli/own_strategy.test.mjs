import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { text as textOf } from 'node:stream/consumers';

import { gridwalk, gridwalkJson, root, scratchFolder } from './command.mjs';

const folder = scratchFolder();
const room = 'grid hex\n#.S.\n#...\n#...\n##.#\n';
const pair = 'grid square\n###\n#S.\n';

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const starter = (name) => file(name, gridwalk(['starter', name]).stdout);
const script = (body) => ['--script', file('own.js', `function explore(robot) {\n${body}\n}`)];
const shell = (code) => ['--program', `sh ${file('own.sh', code)}`];
const dfs = ['--script', starter('dfs.js')];
const pythonDfs = ['--program', `python3 ${starter('dfs.py')}`];

const subcommands = [
  ['explore', '-'],
  ['optimum', '-'],
  ['compare', '-'],
  ['waypoints', '-'],
  ['convert', '-', '--to', 'svg'],
  ['duel', '--blocks', '2'],
  ['verify', '--cells', '2', '--threads', '2'],
  ['batch', '--count', '3'],
  ['search', '--mutations', '20'],
  ['search', '-', '--mutations', '20'],
];

test('a script and a program stand wherever --strategy does', () => {
  for (const args of subcommands) {
    const [scripted, programmed] = [dfs, pythonDfs].map((own) => {
      const { status, stdout, stderr } = gridwalk([...args, ...own], room);
      assert.equal(status, 0, `${args}: ${stderr}`);
      return stdout.replace(/#v=\S+|script|program/g, '').replace(/ +/g, ' ');
    });
    assert.equal(scripted, programmed);
    assert.notEqual(scripted, gridwalk(args, room).stdout);
  }
});

test('everywhere, a broken rule gives status 1, and a strategy that cannot start gives 2', () => {
  for (const args of [...subcommands, ['score']]) {
    const outcome = (own) => {
      const { status, stderr } = gridwalk([...args, ...own], room);
      return `${status} ${stderr}`;
    };
    assert.match(outcome(script('robot.step(robot.here)')), /^1 .*Line 2: Step 1 leads to/s);
    assert.match(outcome(script('if (')), /^2 .*own\.js: Line 3: SyntaxError/s);
    assert.match(outcome(['--program', 'no-such-program']), /^2 .*"no-such-program".*No such file/s);
  }
  assert.equal(gridwalk(['duel', '--script', file('empty.js', '')]).status, 2);
  assert.equal(gridwalk(['duel', '--program', 'sh missing.sh']).status, 2);
  assert.match(gridwalk(['duel', '--script', 'missing.js']).stderr, /missing\.js: No such file/);
  assert.equal(gridwalk(['duel', ...dfs, '--strategy', 'dfs']).status, 2);
  assert.equal(gridwalk(['duel', ...dfs, ...pythonDfs]).status, 2);
});

test('a tour that breaks off is printed up to there, with what the script said', () => {
  const body = 'robot.say("\\x1b[2Jon"); robot.step(robot.neighbours(robot.here)[0]);\nthrow "\\x1b[2J"';
  const { status, stdout, stderr } = gridwalk(['explore', '-', '--json', ...script(body)], pair);
  assert.equal(status, 1);
  const { tour, said, log, fault } = JSON.parse(stdout);
  assert.deepEqual(tour, [[1, 1], [2, 1]]);
  assert.deepEqual(said, [{ step: 0, text: ' [2Jon' }]);
  assert.deepEqual(log, said);
  assert.equal(fault, 'Line 3: The script threw:  [2J.');
  assert.equal(stderr, `gridwalk: ${fault}\n`);
});

test("a script's output goes to standard error, before its fault, or else into the JSON", () => {
  const own = script('console.log("at", robot.here, new Set([1])); robot.step(robot.neighbours(robot.here)[0]);\nconsole.warn({ a: 1 }); null.x');
  const { stdout, stderr } = gridwalk(['explore', '-', ...own], pair);
  assert.equal(stdout, '');
  assert.match(stderr, /^step 0: at \[0, 0\] Set \{1\}\nstep 1: warning: \{a: 1\}\ngridwalk: Line 3: TypeError/);
  assert.deepEqual(JSON.parse(gridwalk(['explore', '-', '--json', ...own], pair).stdout).log, [
    { step: 0, text: 'at [0, 0] Set {1}' },
    { step: 1, text: '{a: 1}' },
  ]);
});

test('a script reads the same however it was saved', () => {
  const text = `// café\n${readFileSync(dfs[1], 'utf8')}`.replaceAll('\n', '\r\n');
  for (const bytes of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'), Buffer.from(text, 'latin1')]) {
    assert.equal(gridwalkJson(['explore', '-', '--script', file('saved.js', bytes)], room).steps, 18);
  }
});

test('a built-in function that never returns is a fault like any other, wherever the script calls it', () => {
  const hang = 'Array(2 ** 32 - 1).indexOf(1)';
  const scored = gridwalk(['score', '--json', ...script(hang)]);
  const card = JSON.parse(scored.stdout);
  assert.deepEqual([scored.status, card.complete], [1, false]);
  assert.equal(gridwalkJson(['explore', card.counterexample]).cells, 1);
  assert.match(card.fault, /seems to run for ever.*built-in function does not return/);

  const late = script(`robot.step(robot.neighbours(robot.here)[0]); console.log(1); robot.say({ toString: () => ${hang} })`);
  const { status, stdout } = gridwalk(['explore', '-', '--json', ...late], pair);
  const { steps, fault, log } = JSON.parse(stdout);
  assert.deepEqual([status, steps, fault, log], [1, 1, card.fault, [{ step: 1, text: '1' }]]);
  // There the script has a thread of its own.
  assert.match(gridwalk(['verify', '--cells', '1', ...script(hang)]).stderr, /does not return.*in this polygon/s);
});

test('a code fence is removed after blank lines too, and the lines keep their numbers', () => {
  const fenced = file('fenced.js', '\n \n```js\nfunction explore() {\n  throw 1;\n}\n```\n');
  assert.match(gridwalk(['explore', '-', '--script', fenced], room).stderr, /Line 5: The script threw: 1/);
});

test('no bound is claimed for a strategy of your own', () => {
  assert.equal(gridwalkJson(['explore', '-', ...dfs], room).no_bound_reason, 'No step bound is claimed for your script.');
  assert.equal(gridwalkJson(['explore', '-', ...pythonDfs], room).no_ratio_reason, 'No ratio is claimed for your program.');
});

test('the help speaks of a link only where one is taken', () => {
  for (const name of ['score', 'duel', 'verify', 'batch', 'explore', 'search']) {
    assert.equal(gridwalk([name, '--help']).stdout.includes("or a link's"), ['explore', 'search'].includes(name), name);
  }
});

test("a program's links carry its tour, or say that they do not", () => {
  const verified = JSON.parse(gridwalk(['verify', '--cells', '3', '--json', ...pythonDfs]).stdout);
  for (const link of [
    verified.worst.link,
    gridwalkJson(['score', ...pythonDfs]).worst.link,
    gridwalk(['search', '--mutations', '20', ...pythonDfs]).stdout.match(/#v=\S+/)[0],
    gridwalkJson(['batch', '--count', '1', '--links', ...pythonDfs]).rows[0].link,
    verified.counterexample,
  ]) {
    assert.match(link, /&moves=/);
    assert.equal(link, gridwalk(['convert', link, '--to', 'link', ...pythonDfs]).stdout.trim());
  }
  for (const name of ['score', 'duel', 'batch', 'search']) {
    assert.match(gridwalk([name, ...shell('while read q; do echo null; done')]).stderr, /holds only the polygon.*--program/);
  }
  assert.doesNotMatch(gridwalk(['duel', ...script('')]).stderr, /holds only/);
});

test('a program that fails in a later tour is told to clear its state', () => {
  const code = readFileSync(starter('dfs.py'), 'utf8').replace('visited.clear()', 'pass');
  const forgetful = ['--program', `python3 ${file('noreset.py', code)}`];
  const hint = /"step": 0 begins a new tour, and the program must clear its state/;
  const { fault } = JSON.parse(gridwalk(['score', '--json', ...forgetful]).stdout);
  assert.match(fault, /stopped early/);
  assert.match(fault, hint);
  assert.match(gridwalk(['score', ...shell('read q; echo null; read q; echo oops')]).stderr, hint);
  assert.doesNotMatch(gridwalk(['duel', ...shell('echo null')]).stderr, hint);
  const { stdout, stderr } = gridwalk(['batch', '--count', '1', '--links', ...forgetful]);
  assert.doesNotMatch(stdout, /moves=/);
  assert.match(stderr, /did not repeat its tour.*holds only the polygon/);
});

test("a link's script runs only when that is asked for", () => {
  const link = gridwalk(['convert', '-', '--to', 'link', ...dfs], room).stdout.trim();
  const unasked = gridwalk(['explore', link, '--json']);
  assert.equal(JSON.parse(unasked.stdout).strategy, 'smartdfs');
  assert.match(unasked.stderr, /not run.*--run-link-script/);
  assert.equal(gridwalkJson(['explore', link, '--run-link-script']).steps, 18);
  assert.equal(gridwalk(['convert', link, '--to', 'script']).stdout, readFileSync(dfs[1], 'utf8'));
  assert.equal(gridwalk(['convert', link, '--to', 'link']).stdout.trim(), link);
  assert.equal(gridwalk(['explore', '-', '--run-link-script'], room).status, 2);
  assert.match(gridwalk(['convert', '-', '--to', 'link', ...pythonDfs], room).stdout, /^#v=1&moves=/);
});

test('the Python SmartDFS visits the cells in the order of the built-in one, in as many steps', () => {
  const own = ['--program', `python3 ${starter('smartdfs.py')}`];
  for (const grid of ['hex', 'triangle', 'square']) {
    const batch = ['batch', '--grid', grid, '--count', '25', '--max-cells', '120', '--holes', '1'];
    const { rows } = gridwalkJson([...batch, '--links']);
    const steps = (all) => all.map((row) => row.steps);
    assert.deepEqual(steps(gridwalkJson([...batch, ...own]).rows), steps(rows));
    const order = (...args) => [...new Set(gridwalkJson(['explore', rows[0].link, ...args]).tour.map(String))];
    assert.deepEqual(order(...own), order());
  }
});

test('a program gets the lines of the protocol, and its words as a shell would split them', () => {
  const code = 'printf "<%s>" "$@" >&2; for a in [1,0] [0,0] null; do read -r q; echo "$q" >&2; echo $a; done';
  const [, command] = shell(`set -f; ${code}`);
  const words = String.raw`a\ b "c \"d\" \e" 'f\g'h "" $HOME ;`;
  const { status, stderr } = gridwalk(['explore', '-', '--program', `${command} ${words}`], pair);
  assert.equal(status, 0);
  assert.equal(stderr, String.raw`<a b><c "d" \e><f\gh><><$HOME><;>` +
    '{"protocol":1,"grid":"square","step":0,"here":[0,0],"neighbours":[[1,0]]}\n' +
    '{"protocol":1,"grid":"square","step":1,"here":[1,0],"neighbours":[[0,0]]}\n' +
    '{"protocol":1,"grid":"square","step":2,"here":[0,0],"neighbours":[[1,0]]}\n');
  assert.match(gridwalk(['duel', '--program', 'sh "a']).stderr, /its " is not closed/);
});

test('a program is started once for many tours', () => {
  const { stderr } = gridwalk(['verify', '--cells', '3', ...shell(`echo started >&2; exec ${pythonDfs[1]}`)]);
  assert.equal(stderr.match(/started/g).length, 1);
});

test('each way in which a program fails has its message', () => {
  for (const [code, message] of [
    ['read q; echo "[1,0]"; read q; echo oops', /At step 1 the program answered "oops"/],
    ['echo "[0,1]"', /At step 0 the program answered \[0,1\].*into a wall: \[1, 2\]/],
    ['echo null', /stopped early/],
    ['echo "[1,0]"; echo null', /away from the start/],
    ['read q; exit 3', /ended with status 3/],
    ['while read q; do echo "[1,0]"; read q; echo "[0,0]"; done', /walk for ever/],
  ]) {
    const { status, stderr } = gridwalk(['explore', '-', ...shell(code), '--answer-seconds', '1000000'], pair);
    assert.equal(status, 1, code);
    assert.match(stderr, message);
  }
});

test('an answer without a line end is quoted, once the wait for it is over', () => {
  // On a busy machine the shell may not have printed by then, and the next round waits longer.
  for (let seconds = 0.05; ; seconds *= 2) {
    const { status, stderr } = gridwalk(['explore', '-', ...shell('printf "[1,0]"; read q; read q'), '--answer-seconds', `${seconds}`], pair);
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`no answer within ${seconds} s.*flush`));
    if (stderr.includes('only "[1,0]"')) break;
    assert.ok(seconds < 100, stderr);
  }
});

/** A child that says so if it is left alive. */
const lingers = 'sleep 600; echo survived >&2';

/**
 * Sets the command on a shell program, and sends it `signal` once that has printed. Standard error
 * closes only when the last process that shares it has ended.
 */
async function assertNoneSurvives(code, signal) {
  const program = `sh ${file(`${randomUUID()}.sh`, code)}`;
  const command = spawn(join(root, 'build/native/gridwalk'), ['duel', '--program', program, '--answer-seconds', '1000000']);
  await once(command.stderr, 'readable');
  if (signal) command.kill(signal);
  const said = await textOf(command.stderr);
  assert.match(said, /^ready/);
  assert.doesNotMatch(said, /survived/, `${signal} ${code}`);
}

test('no process outlives the command, however that ends', () =>
  Promise.all([undefined, 'SIGINT', 'SIGKILL'].map((signal) =>
    assertNoneSurvives(`trap "" TERM INT HUP; (${lingers}) & echo ready >&2; ${signal ? '' : 'echo null;'} wait`, signal))));

test('nor does one in another session, and no other is touched', { skip: process.platform !== 'linux' }, async () => {
  const bystander = spawn('cat');
  const nested = `setsid sh -c 'setsid sh -c "${lingers}" & echo ready >&2; echo >&3; wait' 3>&1 >/dev/null &`;
  try {
    await Promise.all([
      [undefined, 'echo null'],
      [undefined, 'kill 0'],
      ['SIGINT', lingers],
      ['SIGTERM', lingers],
      ['SIGKILL', lingers],
    ].map(([signal, rest]) => assertNoneSurvives(`(${nested}) | read up; ${rest}`, signal)));
  } finally {
    bystander.kill('SIGINT');
  }
  assert.deepEqual(await once(bystander, 'exit'), [null, 'SIGINT']);
});

test('score is repeatable, and gives a script the card of its built-in twin', () => {
  const table = gridwalk(['score', '--grid', 'square', '--strategy', 'dfs', '--links']).stdout;
  const card = gridwalkJson(['score', '--grid', 'square', ...dfs]);
  assert.deepEqual([card.complete, card.counterexample], [true, null]);
  assert.match(table, /dfs +smartdfs +pockets\n.* yes +yes +yes\n/);
  assert.match(table, new RegExp(`random ones +${card.waste} +608 `));
  assert.match(table, new RegExp(`blocks +${card.duel_ratio.toFixed(4)} `));
  assert.match(table, new RegExp(`searching +${card.worst_ratio.toFixed(4)} `));
  assert.match(table, new RegExp(`piece adds +${card.chain.period_steps}/${card.chain.period_optimum} `));
  assert.equal(table.match(/^#v=/gm).length, 4);
});

test("score's counterexample is a smallest polygon, and its link shows the fault again", () => {
  const oneStep = 'for (const cell of robot.neighbours(robot.here)) { robot.step(cell); robot.step(robot.start) }';
  const { status, stdout } = gridwalk(['score', '--json', ...script(oneStep)]);
  assert.equal(status, 1);
  const card = JSON.parse(stdout);
  assert.deepEqual([card.complete, card.waste], [false, null]);
  const again = JSON.parse(gridwalk(['explore', card.counterexample, '--run-link-script', '--json']).stdout);
  assert.deepEqual([again.cells, again.fault], [3, card.fault]);
});
