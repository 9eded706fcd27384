// Turns the animated SVG of src/picture/svg.cpp into a GIF. It is loaded at the first export.
// The frames are painted on a canvas: having the browser decode an SVG for each is slower.
/** @import { EncodeGif } from './types.js' */
import { GIFEncoder, nearestColorIndex, quantize } from 'gifenc';
import { provide } from './on_demand.js';

/** The palette's last entry, which stands for "as in the frame before". */
const unchanged = 255;
const paletteSamples = 5;
// In milliseconds. Each report has the page draw itself.
const longestSlice = 25;
const betweenReports = 200;

/** @typedef {(pen: CanvasRenderingContext2D) => void} Paint */

/** @type {(element: Element, name: string, separator?: string) => number[]} */
const numbers = (element, name, separator = ' ') => element.getAttribute(name)?.split(separator).map(parseFloat) ?? [];

/** @type {(element: Element, svg: Element) => Paint} */
function painterOf(element, svg) {
  const fill = element.getAttribute('fill') ?? 'none';
  if (element.tagName === 'text') {
    const font = ['font-weight', 'font-size', 'font-family'].map((name) => element.getAttribute(name) ?? svg.getAttribute(name));
    return (pen) => {
      Object.assign(pen, { fillStyle: fill, font: `${font[0]} ${font[1]}px ${font[2]}` });
      pen.fillText(element.textContent ?? '', numbers(element, 'x')[0], numbers(element, 'y')[0]);
    };
  }
  const path = new Path2D(element.getAttribute('d') ?? '');
  const stroke = { strokeStyle: element.getAttribute('stroke'), lineWidth: numbers(element, 'stroke-width')[0] };
  const dashes = numbers(element, 'stroke-dasharray');
  return (pen) => {
    if (fill !== 'none') Object.assign(pen, { fillStyle: fill }).fill(path);
    if (!stroke.strokeStyle) return;
    Object.assign(pen, stroke).setLineDash(dashes);
    pen.stroke(path);
  };
}

/**
 * A group's drawing, and when it is visible, in shares of the whole length.
 * @param {Element} group
 * @param {Element} svg
 */
function partOf(group, svg) {
  const timing = group.querySelector('animate');
  const times = timing ? numbers(timing, 'keyTimes', ';') : [0];
  const shown = timing?.getAttribute('values')?.startsWith('hidden') ? 1 : 0;
  const painters = [...group.querySelectorAll('path, text')].map((element) => painterOf(element, svg));
  return { from: times[shown], until: times[shown + 1] ?? 1, painters };
}

/** @param {string} text */
function readAnimation(text) {
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  const parts = [...svg.children].map((group) => partOf(group, svg));
  const [width, height] = ['width', 'height'].map((name) => Math.max(1, Math.round(numbers(svg, name)[0])));
  const [left, top, across, down] = numbers(svg, 'viewBox');
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('the browser gave no canvas');
  Object.assign(pen, { lineCap: 'round', lineJoin: 'round', textAlign: 'center' });
  pen.scale(width / across, height / down);
  pen.translate(-left, -top);
  const timing = svg.querySelector('animate');
  return {
    width,
    height,
    seconds: timing ? numbers(timing, 'dur')[0] : 1,
    /** When each frame begins. */
    times: [...new Set(parts.flatMap(({ from, until }) => [from, until]))].filter((time) => time < 1).sort((a, b) => a - b),
    /** @param {number} time */
    pixelsAt(time) {
      pen.fillStyle = '#fff';
      pen.fillRect(left - across, top - down, 3 * across, 3 * down);
      for (const { from, until, painters } of parts) {
        if (from <= time && time < until) for (const paint of painters) paint(pen);
      }
      return new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
    },
  };
}

/**
 * The drawing's own colours, exactly, and then the blends that its edges need most.
 * @param {string} svg
 * @param {Uint32Array[]} samples
 */
function paletteFor(svg, samples) {
  const named = new Set(['FFFFFF', ...[...svg.matchAll(/(?:fill|stroke)="#(\w{6})"/g)].map((match) => match[1])]);
  const exact = [...named].slice(0, unchanged >> 1).map((hex) => [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  const pixels = new Uint32Array(samples.length * samples[0].length);
  samples.forEach((sample, index) => pixels.set(sample, index * sample.length));
  return [...exact, ...quantize(new Uint8Array(pixels.buffer), unchanged - exact.length)];
}

/** Lets the page answer input. A timer would be slowed to a second in a hidden tab. */
const letPageRun = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** @type {EncodeGif} */
async function encodeGif(svg, goOn) {
  const { width, height, seconds, times, pixelsAt } = readAnimation(svg);
  const sampleTimes = Array.from({ length: paletteSamples }, (_, index) => times[Math.round((index * (times.length - 1)) / (paletteSamples - 1))]);
  const colours = paletteFor(svg, sampleTimes.map(pixelsAt));
  const palette = Array.from({ length: unchanged + 1 }, (_, index) => colours[index] ?? [0, 0, 0]);
  /** @type {Map<number, number>} */
  const entries = new Map();
  /** @param {number} pixel */
  const entryFor = (pixel) => {
    const entry = entries.get(pixel) ?? nearestColorIndex(colours, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]);
    entries.set(pixel, entry);
    return entry;
  };
  /** @param {number} time */
  const hundredths = (time) => Math.round(time * seconds * 100);

  const gif = GIFEncoder();
  const indices = new Uint8Array(width * height);
  let before = new Uint32Array(width * height);
  let pausedAt = 0;
  let reportedAt = -Infinity;
  for (const [frame, time] of times.entries()) {
    if (performance.now() - pausedAt > longestSlice) {
      await letPageRun();
      pausedAt = performance.now();
    }
    if (pausedAt - reportedAt > betweenReports) {
      if (!goOn(frame / times.length)) return undefined;
      reportedAt = pausedAt;
    }
    const pixels = pixelsAt(time);
    for (let at = 0; at < pixels.length; at++) indices[at] = pixels[at] === before[at] ? unchanged : entryFor(pixels[at]);
    before = pixels;
    const delay = 10 * (hundredths(times[frame + 1] ?? 1) - hundredths(time));
    // Disposal 1 leaves a frame in place under the next.
    const options = frame === 0 ? { palette } : { transparent: true, transparentIndex: unchanged };
    gif.writeFrame(indices, width, height, { delay, dispose: 1, ...options });
  }
  gif.finish();
  return gif.bytes();
}

provide(encodeGif);
