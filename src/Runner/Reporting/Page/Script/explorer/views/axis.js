// One axis of the parallel coordinates, with its brush.
/** @import { Scale } from '../model/scale.js' */
/** @import { Surface } from './surface.js' */
import { shape } from '../../dom.js';
import { namesOf, withNames, without } from '../model/limits.js';
import { shortened, titleOf } from '../model/wording.js';

const TOP = 62;
const LENGTH = 210;
const BELOW_FOR_NO_VALUE = 20;
const LETTER_WIDTH = 6.6;
const GRIP = 5;

/** @param {number} position Along an axis, from 0 at its foot to 1. NaN is placed below it. */
function heightOf(position) {
  return Number.isNaN(position) ? TOP + LENGTH + BELOW_FOR_NO_VALUE : TOP + LENGTH * (1 - position);
}

/** @param {number} y */
function positionAt(y) {
  return Math.min(Math.max(1 - (y - TOP) / LENGTH, 0), 1);
}

export class Axis {
  #brush = shape('g', { class: 'brush' });

  /**
   * @param {Surface} surface
   * @param {Scale} scale
   * @param {number} x
   * @param {number} room The distance to the next axis.
   */
  constructor(surface, scale, x, room) {
    this.surface = surface;
    this.scale = scale;

    /** Where each design crosses it. */
    this.heights = scale.positions.map(heightOf);

    const { column } = scale;
    const letters = Math.floor(room / LETTER_WIDTH);
    const notes = [column.unit, scale.isLog && 'log'].filter(Boolean).join(', ');

    this.title = shape('g', { class: 'title' },
      shape('title', {}, `${titleOf(column)}. Drag sideways to move the axis.`),
      shape('text', { class: 'name', y: 30 }, shortened(column.name, letters)),
      shape('text', { class: 'note', y: 44 }, shortened(notes, letters)));
    const track = shape('rect', { class: 'track', x: -14, y: TOP - 10, width: 28, height: LENGTH + 20 });
    track.addEventListener('pointerdown', press => this.#startBrush(press));

    this.root = shape('g', { class: `axis ${column.role}`, 'data-column': column.name, transform: `translate(${x})` },
      shape('line', { class: 'spine', y1: TOP, y2: TOP + LENGTH }),
      this.#brush,
      ...scale.ticks(5).map(({ text, position }) => tick(shortened(text, letters), heightOf(position))),
      ...this.#footnotes(),
      ...this.#limitsOfProblem(),
      this.title,
      track);
  }

  showBrush() {
    this.#brush.replaceChildren(...this.scale.stretches(this.surface.session.state.limits).map(({ low, high }) =>
      shape('rect', { x: -7, y: heightOf(high) - 1, width: 14, height: Math.max(high - low, 0) * LENGTH + 2, rx: 3 })));
  }

  /** Which way is better, and where designs without a value go. */
  #footnotes() {
    const { column } = this.scale;
    const notes = [];
    if (this.surface.session.shown.some(row => Number.isNaN(column.values[row]))) {
      notes.push(tick('none', heightOf(NaN)));
    }
    if (column.role === 'objective') {
      notes.push(shape('text', { class: 'better', y: heightOf(NaN) + 16 }, `${column.isMaximized ? '↑' : '↓'} better`));
    }
    return notes;
  }

  #limitsOfProblem() {
    const { column, min, max } = this.scale;
    if (column.role === 'variable') return [];
    return [column.min, column.max].filter(limit => limit >= min && limit <= max).map(limit => {
      const y = heightOf(this.scale.positionOf(limit));
      return shape('path', { class: 'limit', d: `M0,${y} l9,-5 v10 Z` });
    });
  }

  /**
   * A drag draws a brush, or moves the one that it starts in, or the end that it starts on.
   * @param {PointerEvent} press
   */
  #startBrush(press) {
    const { surface, scale } = this;
    const { session } = surface;
    const start = positionAt(surface.pointOf(press).y);
    const [held] = scale.column.names ? [] : scale.stretches(session.state.limits);

    /** @param {number} now */
    const endsAt = now => {
      if (!held) return [start, now];
      if (Math.abs(start - held.high) * LENGTH <= GRIP) return [held.low, now];
      if (Math.abs(start - held.low) * LENGTH <= GRIP) return [now, held.high];
      if (start < held.low || start > held.high) return [start, now];
      const shift = Math.min(Math.max(now - start, -held.low), 1 - held.high);
      return [held.low + shift, held.high + shift];
    };
    surface.drag(press, ({ y }) => {
      const [from, to] = endsAt(positionAt(y));
      session.update({ limits: scale.brushed(session.state.limits, from, to) });
    }, hasDragged => {
      if (!hasDragged) session.update({ limits: this.#afterClick(start) });
    });
  }

  /**
   * A click keeps to the name under it, or else clears the brush.
   * @param {number} position
   */
  #afterClick(position) {
    const { column } = this.scale;
    const { limits } = this.surface.session.state;
    if (!column.names) return without(limits, column);
    const name = column.names[Math.min(Math.floor(position * column.names.length), column.names.length - 1)];
    const kept = namesOf(limits, column);
    return kept.length === 1 && kept[0] === name ? without(limits, column) : withNames(limits, column, [name]);
  }
}

/**
 * @param {string} text
 * @param {number} y
 */
function tick(text, y) {
  return shape('g', { class: 'tick' }, shape('line', { x2: -4, y1: y, y2: y }), shape('text', { x: -8, y }, text));
}
