// Draws a line across the axes for each design.
/** @import { Surface } from './surface.js' */
import { cssOf } from './colours.js';
import { paintDensity } from './density.js';

/**
 * @typedef {object} Lines
 * @property {number[]} rows The designs to draw.
 * @property {number[]} xs Each axis's place.
 * @property {Float32Array[]} ys For each axis, where every design crosses it.
 * @property {Uint8Array} shades One for each of the rows.
 * @property {number[][]} palette
 */

// Without a GPU, a canvas takes too long to stroke more than this between two frames of a drag.
const MOST_STROKES = 9000;

// Past this many lines times pixels of width, a rough picture comes first, and a sharp one when the user pauses.
const MOST_CROSSINGS = 2_500_000;
const ROUGHEST = 6;
const PAUSE_MS = 400;

/** @type {WeakMap<HTMLCanvasElement, number>} */
const sharpening = new WeakMap();

/**
 * @param {Surface} surface
 * @param {HTMLCanvasElement} canvas
 * @param {Lines} lines
 */
export function drawLines(surface, canvas, lines) {
  clearInterval(sharpening.get(canvas));
  if (lines.rows.length * lines.xs.length <= MOST_STROKES) {
    stroke(surface.cleared(canvas), lines);
    return;
  }

  const size = { width: surface.width, height: surface.height };
  const roughness = Math.min(Math.ceil(lines.rows.length * size.width / MOST_CROSSINGS), ROUGHEST);
  paintDensity(canvas, size, lines, roughness);
  if (roughness === 1) return;
  sharpening.set(canvas, setInterval(() => {
    if (document.body.matches(':active')) return;
    clearInterval(sharpening.get(canvas));
    paintDensity(canvas, size, lines, 1);
  }, PAUSE_MS));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Lines} lines
 */
function stroke(pen, { rows, xs, ys, shades, palette }) {
  pen.globalAlpha = Math.max(0.4, 0.9 - rows.length / 300);
  // No wider than a pixel of the screen is many times quicker.
  pen.lineWidth = rows.length > 100 ? 1 / devicePixelRatio : 1.3;
  rows.forEach((row, line) => {
    pen.strokeStyle = cssOf(palette[shades[line]]);
    pen.beginPath();
    xs.forEach((x, axis) => pen.lineTo(x, ys[axis][row]));
    pen.stroke();
  });
}
