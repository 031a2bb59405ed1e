/** @import { Session } from '../model/session.js' */
/** @import { State } from '../model/types.js' */
import { element, shape } from '../../dom.js';
import { hideTip, showTip } from '../../tooltip.js';
import { textWithUnit } from '../model/wording.js';

const MOST_IN_A_TIP = 28;
const LEAST_DRAG = 4;

/** @typedef {{ x: number, y: number }} Point In pixels from a surface's top left corner. */

/**
 * What a plot is drawn on: layers that are redrawn apart, so that a brush repaints no more than it must. From the
 * back, they are all shown designs in grey, the selection in colour, the marked designs and the axes.
 */
export class Surface {
  /** @type {(() => void)[]} */
  #painters = [];

  #hasDragged = false;

  width = 0;
  height = 0;
  context = element('canvas');
  selection = element('canvas');
  marks = shape('g', { class: 'marks' });
  axes = shape('g');

  /**
   * @param {Session} session
   * @param {string} label What a screen reader calls it.
   */
  constructor(session, label) {
    this.session = session;
    this.svg = shape('svg', { role: 'img', 'aria-label': label }, this.marks, this.axes);
    this.root = element('div', { class: 'surface' }, this.context, this.selection, this.svg);
    new ResizeObserver(() => this.#paintAll()).observe(this.root);
  }

  /**
   * Paints when one of these parts of the state changes, or the size does.
   * @param {(keyof State)[]} keys
   * @param {() => void} painter
   */
  paintOn(keys, painter) {
    this.#painters.push(painter);
    this.session.watch(keys, () => {
      if (this.width > 0) painter();
    });
  }

  /**
   * Clears a canvas, and gives what draws on it in this surface's pixels.
   * @param {HTMLCanvasElement} canvas
   */
  cleared(canvas) {
    canvas.width = Math.round(this.width * devicePixelRatio);
    canvas.height = Math.round(this.height * devicePixelRatio);
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.scale(devicePixelRatio, devicePixelRatio);
    return pen;
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  pointOf(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  /**
   * Follows a press until it is let go, once it has moved enough not to be a click.
   * @param {PointerEvent} press
   * @param {(point: Point) => void} move
   * @param {(hasDragged: boolean) => void} release
   */
  drag(press, move, release = () => {}) {
    if (press.button !== 0) return;
    const start = this.pointOf(press);
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('pointermove', event => {
      const point = this.pointOf(event);
      this.#hasDragged ||= Math.hypot(point.x - start.x, point.y - start.y) >= LEAST_DRAG;
      if (this.#hasDragged) move(point);
    }, { signal });
    addEventListener('pointercancel', () => listening.abort(), { signal });
    addEventListener('pointerup', () => {
      listening.abort();
      release(this.#hasDragged);
    }, { signal });
  }

  /**
   * Shows the design under the pointer in every view, and pins it on a click.
   * @param {(event: MouseEvent) => number | null} designAt
   */
  pointAtDesigns(designAt) {
    const { session, svg } = this;
    const leave = () => {
      session.hover(null);
      hideTip();
    };
    svg.addEventListener('pointerdown', () => {
      this.#hasDragged = false;
      leave();
    }, { capture: true });
    svg.addEventListener('pointerleave', leave);
    svg.addEventListener('pointermove', event => {
      const row = event.buttons === 0 ? designAt(event) : null;
      if (row === null) leave();
      else this.#describe(row, event);
    });
    svg.addEventListener('click', event => {
      const row = this.#hasDragged ? null : designAt(event);
      if (row !== null) session.togglePin(row);
    });
  }

  /**
   * @param {number} row
   * @param {MouseEvent} pointer
   */
  #describe(row, pointer) {
    const { designs, pinned } = this.session;
    this.session.hover(row);
    const entries = designs.filled.map(column => [column.name, textWithUnit(column, row)]).filter(([, text]) => text);
    const name = this.session.labelOf(row) || designs.statusOf(row);
    showTip(`${name} · click to ${pinned.includes(row) ? 'unpin' : 'pin'}`, entries.slice(0, MOST_IN_A_TIP), pointer);
  }

  #paintAll() {
    this.width = this.root.clientWidth;
    this.height = this.root.clientHeight;
    if (this.width > 0) this.#painters.forEach(painter => painter());
  }
}

/**
 * The row that is nearest to the pointer, or null if none is near.
 * @param {number[]} rows
 * @param {(row: number) => number} distanceOf In pixels.
 * @param {number} reach
 */
export function nearest(rows, distanceOf, reach) {
  let found = null;
  let least = reach;
  for (const row of rows) {
    const distance = distanceOf(row);
    if (!(distance < least)) continue;
    found = row;
    least = distance;
  }
  return found;
}
