// Draws a dot for each design: a large one on the front, a small one if dominated, and otherwise a plus.
/** @import { Designs } from '../model/designs.js' */
/** @import { Point, Surface } from './surface.js' */
import { cssOf, shadeAt } from './colours.js';

/**
 * @typedef {object} Dots
 * @property {number[]} rows The designs to draw, from the back to the front.
 * @property {Point[]} places Every design's.
 * @property {Float32Array} colours Every design's position on the scale of colours.
 * @property {number[][]} palette
 */

const MOST_DISCS = 1500;

const PLUS = [[0, 0], [-1, 0], [-2, 0], [1, 0], [2, 0], [0, -1], [0, -2], [0, 1], [0, 2]];
const STAMPS = {
  front: [-1, 0, 1].flatMap(x => [[x, -1], [x, 0], [x, 1]]),
  dominated: [[0, 0], [0, 1], [1, 0], [1, 1]],
  infeasible: PLUS,
  failed: PLUS,
};

/**
 * @param {Surface} surface
 * @param {HTMLCanvasElement} canvas
 * @param {Dots} dots
 */
export function drawDots(surface, canvas, dots) {
  const { designs, shown } = surface.session;
  if (shown.length > MOST_DISCS) stamp(surface, canvas, dots);
  else fill(surface.cleared(canvas), designs, dots, Math.max(2.4, 4.2 - shown.length / 200));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Designs} designs
 * @param {Dots} dots
 * @param {number} radius
 */
function fill(pen, designs, { rows, places, colours, palette }, radius) {
  for (const row of rows) {
    const { x, y } = places[row];
    pen.fillStyle = cssOf(palette[shadeAt(colours[row])]);
    pen.beginPath();
    if (designs.isFeasible(row)) {
      pen.arc(x, y, designs.statusOf(row) === 'front' ? radius : 0.55 * radius, 0, 2 * Math.PI);
    } else {
      pen.rect(x - radius, y - 0.5, 2 * radius, 1);
      pen.rect(x - 0.5, y - radius, 1, 2 * radius);
    }
    pen.fill();
  }
}

/**
 * Sets the pixels itself, which for thousands of dots is many times quicker than a canvas without a GPU.
 * @param {Surface} surface
 * @param {HTMLCanvasElement} canvas
 * @param {Dots} dots
 */
function stamp({ width, height, session }, canvas, { rows, places, colours, palette }) {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const inks = new Uint32Array(Uint8Array.from(palette.flatMap(channels => [...channels, 255])).buffer);
  for (const row of rows) {
    const centre = Math.floor(places[row].y) * width + Math.floor(places[row].x);
    const ink = inks[shadeAt(colours[row])];
    for (const offset of STAMPS[session.designs.statusOf(row)]) pixels[centre + offset[1] * width + offset[0]] = ink;
  }
  canvas.width = width;
  canvas.height = height;
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
