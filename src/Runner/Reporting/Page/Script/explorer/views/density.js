// Paints thousands of lines pixel by pixel. Each pixel gets the mean colour of the lines through it, the stronger the
// more there are. In a column of pixels a line only notes where it enters and leaves, however steep it is.
/** @import { Lines } from './lines.js' */

// A line adds 1 and this many times its shade to a pixel, so that one sum holds both the count and the colour.
const SHADE_UNIT = 2 ** 24;

// Heights are whole numbers with this many bits after the point, which is quicker than rounding each.
const FRACTION_BITS = 16;
const PIXEL = 1 << FRACTION_BITS;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {{ width: number, height: number }} size What the canvas is stretched to.
 * @param {Lines} lines
 * @param {number} columnWidth In pixels. Wider columns are quicker to paint.
 */
export function paintDensity(canvas, { width, height }, { rows, xs, ys, shades, palette }, columnWidth) {
  canvas.width = Math.ceil(width / columnWidth);
  canvas.height = height;
  const image = new ImageData(canvas.width, height);
  const columns = xs.map(x => Math.round(x * canvas.width / width));
  const crowded = Math.max(30, rows.length / 25) * Math.sqrt(columnWidth);
  const opacities = Uint8ClampedArray.from({ length: crowded }, (_, count) => 50 + 205 * (count / crowded) ** 0.6);

  const bundle = new Bundle(rows, shades, height);
  for (let axis = 1; axis < xs.length; axis++) {
    bundle.aim(ys[axis - 1], ys[axis], columns[axis] - columns[axis - 1]);
    for (let x = columns[axis - 1]; x < columns[axis]; x++) paintColumn(image, x, bundle.advance(), palette, opacities);
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

/** The lines, on their way from one axis to the next. */
class Bundle {
  /**
   * @param {number[]} rows
   * @param {Uint8Array} shades
   * @param {number} height
   */
  constructor(rows, shades, height) {
    this.rows = rows;
    this.weights = new Float64Array(shades).map(shade => 1 + shade * SHADE_UNIT);
    this.tops = new Int32Array(rows.length);
    this.slopes = new Int32Array(rows.length);
    this.changes = new Float64Array(height + 1);
  }

  /**
   * @param {Float32Array} from
   * @param {Float32Array} to
   * @param {number} columns
   */
  aim(from, to, columns) {
    const { rows, tops, slopes } = this;
    for (let line = 0; line < rows.length; line++) {
      slopes[line] = (to[rows[line]] - from[rows[line]]) * PIXEL / columns;
      tops[line] = from[rows[line]] * PIXEL + Math.min(slopes[line], 0);
    }
  }

  /** Crosses a column, and gives how the sum of the lines changes from each of its pixels to the next. */
  advance() {
    const { tops, slopes, weights, changes } = this;
    changes.fill(0);
    for (let line = 0; line < tops.length; line++) {
      const top = tops[line];
      const slope = slopes[line];
      // The sign bit, spread, gives the size of the slope without a branch.
      const sign = slope >> 31;
      changes[top >> FRACTION_BITS] += weights[line];
      changes[((top + (slope ^ sign) - sign) >> FRACTION_BITS) + 1] -= weights[line];
      tops[line] = top + slope;
    }
    return changes;
  }
}

/**
 * @param {ImageData} image
 * @param {number} x
 * @param {Float64Array} changes
 * @param {number[][]} palette
 * @param {Uint8ClampedArray} opacities By the count of lines.
 */
function paintColumn({ data, width, height }, x, changes, palette, opacities) {
  let sum = 0;
  for (let y = 0; y < height; y++) {
    sum += changes[y];
    if (sum === 0) continue;
    const shadeSum = Math.floor(sum / SHADE_UNIT);
    const count = sum - shadeSum * SHADE_UNIT;
    const colour = palette[(shadeSum / count) | 0];
    const pixel = 4 * (y * width + x);
    data[pixel] = colour[0];
    data[pixel + 1] = colour[1];
    data[pixel + 2] = colour[2];
    data[pixel + 3] = opacities[Math.min(count, opacities.length - 1) | 0];
  }
}
