// The frame of a scatter plot: a rectangle for two axes, or a cube that can be turned for three.
/** @import { Scale } from '../model/scale.js' */
/** @import { Point } from './surface.js' */
/** @typedef {{ width: number, height: number }} Size */
import { shape } from '../../dom.js';
import { shortened, titleOf } from '../model/wording.js';

const MARGIN = { left: 62, right: 16, top: 14, bottom: 46 };
const INSET = 8;

export class Plane {
  /**
   * @param {Scale[]} scales
   * @param {Size} size
   */
  constructor(scales, { width, height }) {
    this.scales = scales;
    this.left = MARGIN.left + INSET;
    this.right = width - MARGIN.right - INSET;
    this.top = MARGIN.top + INSET;
    this.bottom = height - MARGIN.bottom - INSET;
  }

  /** @param {number[]} positions */
  project([across, up]) {
    return { x: this.left + across * (this.right - this.left), y: this.bottom - up * (this.bottom - this.top), z: 0 };
  }

  /** @param {Point} point */
  positionsAt({ x, y }) {
    return [(x - this.left) / (this.right - this.left), (this.bottom - y) / (this.bottom - this.top)];
  }

  shapes() {
    const [across, up] = this.scales;
    const left = this.left - INSET;
    const right = this.right + INSET;
    const foot = this.bottom + INSET;
    const middle = this.project([0.5, 0.5]);
    const upright = { class: 'caption', transform: `translate(10 ${middle.y}) rotate(-90)` };
    return [
      ...across.ticks(5).flatMap(({ text, position }) => {
        const { x } = this.project([position, 0]);
        return [line({ x, y: MARGIN.top }, { x, y: foot }, 'grid'), label(text, { x, y: foot + 11 }, 'middle')];
      }),
      ...up.ticks(5).flatMap(({ text, position }) => {
        const { y } = this.project([0, position]);
        return [line({ x: left, y }, { x: right, y }, 'grid'), label(text, { x: left - 5, y }, 'end')];
      }),
      shape('polyline', { class: 'edge', points: `${left},${MARGIN.top} ${left},${foot} ${right},${foot}` }),
      shape('text', { class: 'caption', x: middle.x, y: foot + 32 }, captionOf(across, '← better', 'better →')),
      shape('text', upright, captionOf(up, '← better', 'better →')),
    ];
  }
}

export class Cube {
  /**
   * @param {Scale[]} scales Across, up and deep.
   * @param {Size} size
   * @param {{ yaw: number, pitch: number }} angles
   */
  constructor(scales, { width, height }, angles) {
    this.scales = scales;
    this.angles = angles;
    this.centre = { x: width / 2 + 8, y: height / 2 - 12 };
    this.side = Math.min(width - 60, height - 20) * 0.56;
  }

  /**
   * An orthographic view, in which z grows towards the viewer.
   * @param {number[]} positions
   */
  project([across, up, deep]) {
    const { yaw, pitch } = this.angles;
    const right = (across - 0.5) * Math.cos(yaw) - (deep - 0.5) * Math.sin(yaw);
    const away = (across - 0.5) * Math.sin(yaw) + (deep - 0.5) * Math.cos(yaw);
    const raised = (up - 0.5) * Math.cos(pitch) + away * Math.sin(pitch);
    const z = (up - 0.5) * Math.sin(pitch) - away * Math.cos(pitch);
    return { x: this.centre.x + right * this.side, y: this.centre.y - raised * this.side, z };
  }

  shapes() {
    return this.scales.flatMap((scale, axis) => {
      const edges = [[0, 0], [0, 1], [1, 0], [1, 1]].map(corner =>
        (/** @type {number} */ position) => this.project(corner.toSpliced(axis, 0, position)));
      // The upright axis is labelled on its leftmost edge, and the others on their lowest.
      const [outer] = edges.toSorted((a, b) => axis === 1 ? a(0.5).x - b(0.5).x : b(0.5).y - a(0.5).y);
      return [
        ...edges.map(edge => line(edge(0), edge(1), edge === outer ? 'edge' : 'grid')),
        ...this.#labels(scale, outer),
      ];
    });
  }

  /**
   * @param {Scale} scale
   * @param {(position: number) => Point} edge
   */
  #labels(scale, edge) {
    const [start, middle, end] = [0, 0.5, 1].map(edge);
    const slant = Math.atan((end.y - start.y) / (end.x - start.x || 1e-9));
    const normal = { x: -Math.sin(slant), y: Math.cos(slant) };
    const outwards = Math.sign(normal.x * (middle.x - this.centre.x) + normal.y * (middle.y - this.centre.y)) || 1;
    /** @type {(point: Point, distance: number) => Point} */
    const beside = ({ x, y }, distance) =>
      ({ x: x + outwards * normal.x * distance, y: y + outwards * normal.y * distance });

    const readsUpwards = (end.x - start.x) * Math.cos(slant) + (end.y - start.y) * Math.sin(slant) > 0;
    const caption = readsUpwards ? captionOf(scale, '← better', 'better →') : captionOf(scale, 'better →', '← better');
    const { x, y } = beside(middle, 42);
    return [
      ...scale.ticks(3).map(({ text, position }) => label(text, beside(edge(position), 17), 'middle')),
      shape('text', { class: 'caption', transform: `translate(${x} ${y}) rotate(${slant * 180 / Math.PI})` }, caption),
    ];
  }
}

/**
 * @param {Scale} scale
 * @param {string} whereLessIsBetter
 * @param {string} whereMoreIsBetter
 */
function captionOf({ column, isLog }, whereLessIsBetter, whereMoreIsBetter) {
  const title = shortened(titleOf(column), 30) + (isLog ? ', log' : '');
  if (column.role !== 'objective') return title;
  return `${title} · ${column.isMaximized ? whereMoreIsBetter : whereLessIsBetter}`;
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {string} kind
 */
function line(from, to, kind) {
  return shape('line', { class: kind, x1: from.x, y1: from.y, x2: to.x, y2: to.y });
}

/**
 * @param {string} text
 * @param {Point} place
 * @param {string} anchor
 */
function label(text, { x, y }, anchor) {
  return shape('text', { x, y, 'text-anchor': anchor }, shortened(text, 9));
}
