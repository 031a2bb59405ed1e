// Parallel coordinates: an axis for each column, and a line for each design.
/** @import { Session } from '../model/session.js' */
/** @import { State } from '../model/types.js' */
import { element, shape } from '../../dom.js';
import { MARKS, SCALES, SELECTION } from '../model/session.js';
import { Axis } from './axis.js';
import { GREYS, RAMP, shadeAt } from './colours.js';
import { drawLines } from './lines.js';
import { nearest, Surface } from './surface.js';

const LEAST_ROOM = 62;
const REACH = 5;

/** @type {(keyof State)[]} */
const LAYOUT = [...SCALES, 'axes'];

/** @param {Session} session */
export function parallelCoordinates(session) {
  const surface = new Surface(session, 'Parallel coordinates. The limits below can be typed in place of brushing.');
  const plot = new ParallelPlot(surface);
  session.watch(LAYOUT, () => {
    surface.root.style.minWidth = `${(columnsOf(session).length + 0.3) * LEAST_ROOM}px`;
  });
  surface.paintOn(LAYOUT, () => {
    plot.layOut();
    plot.draw(surface.context, session.shown, GREYS);
  });
  surface.paintOn([...LAYOUT, ...SELECTION, 'colour'], () => {
    surface.context.hidden = session.selected.length === session.shown.length;
    plot.draw(surface.selection, session.selected, RAMP);
    plot.axes.forEach(axis => axis.showBrush());
  });
  surface.paintOn([...LAYOUT, ...MARKS], () => plot.drawMarks());
  surface.pointAtDesigns(event => plot.designAt(event));
  return element('div', { class: 'parallel' }, surface.root);
}

/**
 * The status gets its axis only while designs of several are shown.
 * @param {Session} session
 */
function columnsOf({ state, designs, shown }) {
  const isMixed = shown.some(row => designs.statusOf(row) !== designs.statusOf(shown[0]));
  return state.axes.filter(index => isMixed || index !== designs.status.index);
}

class ParallelPlot {
  /** @type {Axis[]} */
  axes = [];

  /** @type {number[]} */
  xs = [];

  /** @param {Surface} surface */
  constructor(surface) {
    this.surface = surface;
    this.session = surface.session;
  }

  layOut() {
    const { surface, session } = this;
    const columns = columnsOf(session);
    const room = surface.width / (columns.length + 0.3);
    this.xs = columns.map((_, i) => Math.round((i + 0.75) * room));
    this.axes = columns.map((index, i) => new Axis(surface, session.scaleOf(index), this.xs[i], room));
    for (const axis of this.axes) axis.title.addEventListener('pointerdown', press => this.#startMoving(axis, press));
    surface.axes.replaceChildren(...this.#headings(room), ...this.axes.map(axis => axis.root));
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number[]} rows
   * @param {number[][]} palette
   */
  draw(canvas, rows, palette) {
    const colours = this.session.scaleOf(this.session.state.colour).tints;
    const shades = new Uint8Array(rows.length).map((_, i) => shadeAt(colours[rows[i]]));
    const ys = this.axes.map(axis => axis.heights);
    drawLines(this.surface, canvas, { rows, xs: this.xs, ys, shades, palette });
  }

  drawMarks() {
    this.surface.marks.replaceChildren(...this.session.marks().map(({ row, kind }) => {
      const points = this.axes.map((axis, i) => `${this.xs[i]},${axis.heights[row]}`).join(' ');
      return shape('g', { class: kind }, shape('polyline', { class: 'halo', points }), shape('polyline', { points }));
    }));
  }

  /** @param {MouseEvent} event */
  designAt(event) {
    const { x, y } = this.surface.pointOf(event);
    const right = this.xs.findIndex(place => place > x);
    if (right < 1 || event.target !== this.surface.svg) return null;
    const along = (x - this.xs[right - 1]) / (this.xs[right] - this.xs[right - 1]);
    const from = this.axes[right - 1].heights;
    const to = this.axes[right].heights;
    const distanceOf = (/** @type {number} */ row) => Math.abs(from[row] * (1 - along) + to[row] * along - y);
    return nearest([...this.session.pinned, ...this.session.selected], distanceOf, REACH);
  }

  /**
   * A heading over each run of axes of one role.
   * @param {number} room
   */
  #headings(room) {
    const roles = this.axes.map(axis => axis.scale.column.role);
    return roles.flatMap((role, first) => {
      if (role === roles[first - 1] || role === 'label') return [];
      let last = first;
      while (roles[last + 1] === role) last++;
      const x1 = this.xs[first] - 0.45 * room;
      const x2 = this.xs[last] + 0.45 * room;
      return shape('g', { class: 'heading' },
        shape('text', { x: (x1 + x2) / 2, y: 10 }, last > first ? `${role}s` : role),
        shape('line', { x1, x2, y1: 15, y2: 15 }));
    });
  }

  /**
   * @param {Axis} axis
   * @param {PointerEvent} press
   */
  #startMoving(axis, press) {
    const moved = axis.scale.column.index;
    let place = this.xs[this.axes.indexOf(axis)];
    this.surface.drag(press, ({ x }) => {
      place = x;
      axis.root.setAttribute('transform', `translate(${x})`);
    }, hasDragged => {
      if (!hasDragged) return;
      const others = this.session.state.axes.filter(index => index !== moved);
      const next = this.axes.find((other, i) => other !== axis && this.xs[i] > place);
      const position = next ? others.indexOf(next.scale.column.index) : others.length;
      this.session.update({ axes: others.toSpliced(position, 0, moved) });
    });
  }
}
