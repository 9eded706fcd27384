import assert from 'node:assert/strict';
import test from 'node:test';
import { gridwalk, gridwalkJson } from './command.mjs';

const room = 'grid square\nS..\n...\n...\n';
const picture = (form, ...options) => gridwalkJson(['convert', '-', '--to', form, ...options], room)[form];
const labels = (svg) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map((match) => match[1]).join(' ');

test('an SVG has the labels that were asked for', () => {
  assert.equal(labels(picture('svg')), 'S');
  assert.equal(labels(picture('svg', '--show', 'layers')), 'S 1 1 1 2 1 1 1 1');
  assert.equal(labels(picture('svg', '--show', 'visits')), 'S ×2');
  assert.equal(labels(picture('svg', '--show', 'layers', '--sight', 'visited', '--step', '2')), 'S 1');
});

test('TikZ draws the return path dashed, unless that is hidden', () => {
  assert.match(picture('tikz'), /\\begin\{tikzpicture\}[^]*dash pattern[^]*\\end\{tikzpicture\}\n$/);
  assert.doesNotMatch(picture('tikz', '--hide', 'returns'), /dash pattern/);
});

test('an unknown overlay, sight or step is refused', () => {
  for (const option of [['--show', 'walls'], ['--sight', 'dim'], ['--step', '-1']]) {
    const { status, stderr } = gridwalk(['convert', '-', '--to', 'svg', ...option], room);
    assert.equal(status, 2);
    assert.ok(stderr.includes(option[0]), stderr);
  }
});

test('a link takes the view, and gives it to a picture', () => {
  const view = ['--show', 'layers', '--sight', 'visited', '--step', '2'];
  const link = picture('link', ...view);
  assert.match(link, /&step=2&sight=visited&layers=1&/);
  assert.equal(gridwalk(['convert', link, '--to', 'svg']).stdout, picture('svg', ...view));
  assert.equal(labels(gridwalk(['convert', link, '--to', 'svg', '--hide', 'layers']).stdout), 'S');
  assert.match(gridwalk(['convert', `${link}&beside=dfs`, '--to', 'svg']).stderr, /shows smartdfs alone/);
});

test('an option that the form cannot hold is refused', () => {
  assert.match(gridwalk(['convert', '-', '--to', 'text', '--step', '2'], room).stderr, /holds no step/);
  assert.match(gridwalk(['convert', '-', '--to', 'svg', '--base', 'x'], room).stderr, /--base is for --to link/);
});

test('an animated SVG counts every step, loops, and holds no script', () => {
  const svg = picture('svg', '--animate');
  const { steps } = gridwalkJson(['explore', '-'], room);
  assert.deepEqual([...svg.matchAll(/step (\d+) of/g)].map((match) => Number(match[1])), [...Array(steps + 1).keys()]);
  assert.match(svg, /<animate [^>]*repeatCount="indefinite"/);
  assert.doesNotMatch(svg, /<script|href=/);
});

test('--animate is refused where it has no meaning, or the picture is too large', () => {
  const refusal = (options, polygon = room) => gridwalk(['convert', '-', '--animate', ...options], polygon).stderr;
  assert.match(refusal(['--to', 'tikz']), /--animate is for --to svg/);
  assert.match(refusal(['--to', 'svg', '--step', '2']), /takes no --step/);
  assert.match(refusal(['--to', 'svg'], `grid square\nS${'.'.repeat(399)}\n${'.\n'.repeat(299)}`), /spans 120000 cells/);
});

test('the ledger brings Pockets along unless a strategy is named, and says where it cannot be kept', () => {
  const { polygon } = gridwalkJson(['duel', '--strategy', 'pockets', '--blocks', '2']);
  const convert = (...options) => gridwalk(['convert', '-', '--show', 'ledger', '--to', ...options], polygon).stdout;
  assert.match(convert('link'), /strategy=pockets&ledger=1&/);
  assert.match(convert('link', '--strategy', 'smartdfs'), /^#v=1&ledger=1&/);
  const plain = gridwalk(['convert', '-', '--to', 'svg', '--strategy', 'pockets'], polygon).stdout;
  assert.ok(labels(convert('svg')).length > labels(plain).length);
  const { status, stderr } = gridwalk(['convert', '-', '--to', 'svg', '--show', 'ledger'], room);
  assert.notEqual(status, 0);
  assert.match(stderr, /hexagon/);
});
