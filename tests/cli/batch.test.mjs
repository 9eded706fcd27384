import assert from 'node:assert/strict';
import test from 'node:test';
import { gridwalk, gridwalkJson } from './command.mjs';

const options = ['batch', '--grid', 'triangle', '--count', '6', '--min-cells', '50', '--max-cells', '90'];

test('the CSV holds the same rows as the JSON', () => {
  for (const more of [[], ['--links'], ['--holes', '2']]) {
    const { status, stdout } = gridwalk([...options, ...more]);
    assert.equal(status, 0);
    const { rows, violations } = gridwalkJson([...options, ...more]);
    assert.deepEqual([rows.length, violations], [6, 0]);
    const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
    assert.equal(stdout, lines.map((fields) => `${fields.join(',')}\n`).join(''));
  }
});

test("a row's link opens its polygon with its strategy", () => {
  for (const row of gridwalkJson([...options, '--links', '--strategy', 'dfs-shortcut']).rows) {
    const explored = gridwalkJson(['explore', row.link]);
    for (const key of ['grid', 'strategy', 'cells', 'edges', 'holes', 'steps', 'excess', 'bound']) {
      assert.equal(row[key], explored[key], key);
    }
    assert.ok(row.cells >= 50 && row.cells <= 90);
  }
});

test('a longer batch extends a shorter one, and another seed gives another', () => {
  const batch = (...more) => gridwalk(['batch', ...more]).stdout;
  assert.ok(batch('--count', '9').startsWith(batch('--count', '4')));
  assert.notEqual(batch('--count', '4', '--seed', '2'), batch('--count', '4'));
});

test('bad options give status 2 and name the cause', () => {
  for (const [more, cause] of [
    [['--count', '0'], /--count/],
    [['--min-cells', '50', '--max-cells', '40'], /--min-cells is 50, above --max-cells/],
    [['--strategy', 'spiral-stc'], /square grid only/],
  ]) {
    const { status, stdout, stderr } = gridwalk(['batch', ...more]);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, cause);
  }
});

test('the number of threads does not change the rows', () => {
  const [one, three] = ['1', '3'].map((threads) => gridwalk(['batch', '--count', '1300', '--threads', threads]));
  assert.deepEqual([three.status, three.stdout], [0, one.stdout]);
  assert.equal(one.stdout.split('\n').length, 1302);
});
