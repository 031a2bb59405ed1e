// The scatter plot of any two or three columns.
/** @import { Session } from '../model/session.js' */
/** @import { State } from '../model/types.js' */
import { element, shape } from '../../dom.js';
import { MARKS, SCALES, SELECTION } from '../model/session.js';
import { colourKey, GREYS, RAMP } from './colours.js';
import { drawDots } from './dots.js';
import { Cube, Plane } from './frames.js';
import { columnMenu } from './menus.js';
import { nearest, Surface } from './surface.js';

const RADIANS_PER_PIXEL = 0.01;
const REACH = 12;

// One design may have several marks, and marked designs are often neighbours.
const LABEL_HEIGHTS = { chosen: -12, pinned: 1, knee: 14, hovered: 0 };

/** @type {(keyof State)[]} */
const LAYOUT = [...SCALES, 'scatter', 'angles'];

/** @param {Session} session */
export function scatterPlot(session) {
  const surface = new Surface(session, 'Scatter plot');
  const plot = new ScatterPlot(surface);
  surface.paintOn(LAYOUT, () => {
    plot.layOut();
    plot.draw(surface.context, session.shown, GREYS);
  });
  surface.paintOn([...LAYOUT, ...SELECTION, 'colour'], () => plot.draw(surface.selection, session.selected, RAMP));
  surface.paintOn([...LAYOUT, ...MARKS], () => plot.drawMarks());
  surface.pointAtDesigns(event => plot.designAt(event));
  surface.svg.addEventListener('pointerdown', press => plot.startDrag(press));

  const key = element('div', { class: 'key' });
  const hint = element('p', { class: 'hint' });
  session.watch([...SCALES, 'colour'], () => key.replaceChildren(...colourKey(session.scaleOf(session.state.colour))));
  session.watch(['scatter', 'statuses'], () => {
    const isFlat = session.state.scatter.z === null;
    const isMixed = session.shown.some(row => session.designs.statusOf(row) !== 'front');
    surface.root.classList.toggle('turning', !isFlat);
    hint.textContent = (isFlat ? 'Drag a box to select.' : 'Drag to rotate.')
      + (isMixed ? ' Small dots are dominated, + infeasible.' : '');
  });
  return element('div', { class: 'card scatter' }, menus(session), surface.root, key, hint);
}

/** @param {Session} session */
function menus(session) {
  const { scatter, colour } = session.state;
  /** @param {Partial<State['scatter']>} change */
  const move = change => session.update({ scatter: { ...session.state.scatter, ...change } });
  return element('div', { class: 'menus' },
    columnMenu(session, 'x', scatter.x, x => move({ x })),
    columnMenu(session, 'y', scatter.y, y => move({ y })),
    columnMenu(session, 'z', scatter.z, z => move({ z }), () => move({ z: null })),
    columnMenu(session, 'colour', colour, index => session.update({ colour: index })));
}

class ScatterPlot {
  /** @type {Plane | Cube | null} */
  #frame = null;

  /**
   * Where each design is. Its x is NaN if it lacks a value.
   * @type {{ x: number, y: number, z: number }[]}
   */
  #places = [];

  /**
   * The shown designs that have a place, from the back to the front.
   * @type {number[]}
   */
  #stack = [];

  /** @param {Surface} surface */
  constructor(surface) {
    this.surface = surface;
    this.session = surface.session;
  }

  layOut() {
    const { surface, session } = this;
    const { x, y, z } = session.state.scatter;
    const scales = [x, y, z].filter(index => index !== null).map(index => session.scaleOf(index));
    const frame = z === null ? new Plane(scales, surface) : new Cube(scales, surface, session.state.angles);
    this.#frame = frame;
    this.#places = session.designs.rows.map(row => frame.project(scales.map(scale => scale.positions[row])));
    const statuses = session.designs.status.values;
    this.#stack = session.shown.filter(row => this.#isPlaced(row))
      .sort((a, b) => this.#places[a].z - this.#places[b].z || statuses[b] - statuses[a]);
    surface.axes.replaceChildren(...frame.shapes());
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number[]} rows
   * @param {number[][]} palette
   */
  draw(canvas, rows, palette) {
    const isWanted = new Uint8Array(this.#places.length);
    for (const row of rows) isWanted[row] = 1;
    const stacked = this.#stack.filter(row => isWanted[row]);
    const colours = this.session.scaleOf(this.session.state.colour).tints;
    drawDots(this.surface, canvas, { rows: stacked, places: this.#places, colours, palette });
  }

  drawMarks() {
    const marks = this.session.marks().filter(mark => this.#isPlaced(mark.row));
    this.surface.marks.replaceChildren(...marks.map(({ row, kind, label }) => {
      const { x, y } = this.#places[row];
      const isOnTheRight = x > 0.7 * this.surface.width;
      const beside = isOnTheRight ? { x: -10, 'text-anchor': 'end' } : { x: 10, 'text-anchor': 'start' };
      return shape('g', { class: kind, transform: `translate(${x} ${y})` },
        shape('circle', { class: 'halo', r: 7 }),
        shape('circle', { r: 7 }),
        shape('text', { ...beside, y: LABEL_HEIGHTS[kind] }, label));
    }));
  }

  /** @param {MouseEvent} event */
  designAt(event) {
    const { x, y } = this.surface.pointOf(event);
    const distanceOf = (/** @type {number} */ row) => Math.hypot(this.#places[row].x - x, this.#places[row].y - y);
    return nearest([...this.session.pinned, ...this.session.selected], distanceOf, REACH);
  }

  /** @param {PointerEvent} press */
  startDrag(press) {
    if (this.#frame instanceof Plane) this.#startBox(this.#frame, press);
    else this.#startTurning(press);
  }

  /** @param {number} row */
  #isPlaced(row) {
    return !Number.isNaN(this.#places[row].x + this.#places[row].y);
  }

  /**
   * @param {Plane} plane
   * @param {PointerEvent} press
   */
  #startBox(plane, press) {
    const { surface, session } = this;
    const start = surface.pointOf(press);
    const box = surface.axes.appendChild(shape('path', { class: 'box' }));
    surface.drag(press, point => {
      box.setAttribute('d', `M${start.x},${start.y} H${point.x} V${point.y} H${start.x} Z`);
      const from = plane.positionsAt(start);
      const to = plane.positionsAt(point);
      const limits = plane.scales.reduce((kept, scale, i) => scale.brushed(kept, from[i], to[i]), session.state.limits);
      session.update({ limits });
    }, () => box.remove());
  }

  /** @param {PointerEvent} press */
  #startTurning(press) {
    const start = this.surface.pointOf(press);
    const before = this.session.state.angles;
    this.surface.drag(press, ({ x, y }) => {
      const yaw = before.yaw + (x - start.x) * RADIANS_PER_PIXEL;
      const pitch = before.pitch + (y - start.y) * RADIANS_PER_PIXEL;
      this.session.update({ angles: { yaw, pitch: Math.min(Math.max(pitch, -Math.PI / 2), Math.PI / 2) } });
    });
  }
}
