/** @import { Choice, Column, Data, Mark, State } from './types.js' */
import { remembered } from '../../memory.js';
import { Designs } from './designs.js';
import { within } from './limits.js';
import { pick } from './picking.js';
import { Scale } from './scale.js';
import { startingState } from './start.js';

/**
 * The parts of the state that the selection depends on.
 * @type {(keyof State)[]}
 */
export const SELECTION = ['statuses', 'limits'];

/** @type {(keyof State)[]} */
export const CHOICE = [...SELECTION, 'weights'];

/** @type {(keyof State)[]} */
export const MARKS = [...CHOICE, 'pins', 'hovered'];

/** @type {(keyof State)[]} */
export const SCALES = ['statuses', 'logs'];

/** What links the views: the user's state, and what follows from it. A view changes it, and all that watch redraw. */
export class Session {
  /** @type {{ keys: (keyof State)[], react: () => void }[]} */
  #watchers = [];

  /** @type {Map<number, Scale>} */
  #scales = new Map();

  /**
   * The rows whose status is shown.
   * @type {number[]}
   */
  shown = [];

  /**
   * The shown rows that are within the limits.
   * @type {number[]}
   */
  selected = [];

  /** @type {number[]} */
  pinned = [];

  /** @type {Choice | null} */
  choice = null;

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.designs = new Designs(data);
    const identity = JSON.stringify([data.name, data.source.command, data.limits, data.weights, this.#names()]);
    const earlier = remembered(identity, () => ({ ...this.state, hovered: null }));

    /** @type {State} */
    this.state = earlier ?? startingState(data, this.designs);
    this.pinned = this.#rowsOf(this.state.pins);

    // These come before every view's watchers, so that a view finds them up to date.
    this.watch(['statuses'], () => {
      this.shown = this.designs.rows.filter(row => this.state.statuses.includes(this.designs.statusOf(row)));
    });
    this.watch(SCALES, () => this.#scales.clear());
    this.watch(SELECTION, () => {
      this.selected = within(this.shown, this.state.limits, this.designs.columns);
    });
    this.watch(CHOICE, () => {
      const { designs, shown, picksDominated } = this;
      const { limits, weights } = this.state;
      const rows = picksDominated ? shown : shown.filter(row => designs.statusOf(row) === 'front');
      const penalties = picksDominated ? designs.penalties.feasible : designs.penalties.front;
      this.choice = pick(designs, rows, { limits, weights, penalties });
    });
  }

  /** Whether the choice is also among the dominated designs. A lucky measurement must not beat an estimate. */
  get picksDominated() {
    return this.state.statuses.includes('dominated') && !this.data.isEstimated;
  }

  /**
   * Reacts now, and whenever one of these parts of the state changes.
   * @param {(keyof State)[]} keys
   * @param {() => void} react
   */
  watch(keys, react) {
    this.#watchers.push({ keys, react });
    react();
  }

  /** @param {Partial<State>} change */
  update(change) {
    this.state = { ...this.state, ...change };
    for (const { keys, react } of this.#watchers) {
      if (keys.some(key => key in change)) react();
    }
  }

  /** @param {number | null} row */
  hover(row) {
    if (row !== this.state.hovered) this.update({ hovered: row });
  }

  /** @param {number} row */
  togglePin(row) {
    this.pinned = this.pinned.includes(row) ? this.pinned.filter(other => other !== row) : [...this.pinned, row];
    this.update({ pins: this.pinned.map(pinned => this.designs.keyOf(pinned)) });
  }

  /** @param {number} index A column's. */
  scaleOf(index) {
    const scale = this.#scales.get(index) ?? this.#fitted(this.designs.columns[index]);
    this.#scales.set(index, scale);
    return scale;
  }

  /**
   * The designs that stand out, with the topmost last.
   * @returns {Mark[]}
   */
  marks() {
    /** @type {(row: number | null | undefined, kind: Mark['kind'], label: string) => Mark[]} */
    const mark = (row, kind, label) => typeof row === 'number' ? [{ row, kind, label }] : [];
    return [
      ...mark(this.choice?.knee, 'knee', 'knee'),
      ...this.pinned.flatMap((row, i) => mark(row, 'pinned', `#${i + 1}`)),
      ...mark(this.choice?.row, 'chosen', 'chosen'),
      ...mark(this.state.hovered, 'hovered', ''),
    ];
  }

  /**
   * All that the marks call a design, such as "knee, chosen".
   * @param {number} row
   */
  labelOf(row) {
    return this.marks().filter(mark => mark.row === row && mark.label).map(mark => mark.label).join(', ');
  }

  #names() {
    return this.designs.columns.map(column => column.name);
  }

  /** @param {string[]} keys */
  #rowsOf(keys) {
    if (keys.length === 0) return [];
    const all = this.designs.rows.map(row => this.designs.keyOf(row));
    return keys.map(key => all.indexOf(key)).filter(row => row >= 0);
  }

  /**
   * A penalty value would squeeze all the real ones into a point, so a design that has one gets no room.
   * @param {Column} column
   */
  #fitted(column) {
    const { front, feasible } = this.designs.penalties;
    const least = front.map((penalty, j) => Math.min(penalty, feasible[j]));
    const real = this.shown.filter(row => !this.designs.isPenalized(row, least));
    return new Scale(column, real, this.state.logs.includes(column.index));
  }
}
