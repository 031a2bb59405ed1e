/** @import { Column, Limit } from './types.js' */
import { namesOf, rangeOf, withNames, withRange } from './limits.js';
import { numberText } from './wording.js';

const MOST_NAMES = 14;

/** Places a column's values along an axis, from 0 to 1, and turns a stretch of the axis into limits. */
export class Scale {
  /**
   * @param {Column} column
   * @param {number[]} rows Those that must fit. Others are placed at the nearer end.
   * @param {boolean} wantsLog
   */
  constructor(column, rows, wantsLog) {
    this.column = column;
    const { min, max } = extentOf(column, rows);
    this.min = min;
    this.max = max;
    this.isLog = wantsLog && min > 0;

    /** Each design's position, or NaN. */
    this.positions = Float32Array.from(column.values, value => this.positionOf(value));

    /** Each design's place on the ramp of colours. */
    this.tints = column.names ? Float32Array.from(column.values, value => this.tintOf(value)) : this.positions;
  }

  /**
   * The first and the last name get the ends of the ramp, where colours differ most.
   * @param {number} name Its position among the names.
   */
  tintOf(name) {
    return name / Math.max((this.column.names?.length ?? 0) - 1, 1);
  }

  /** @param {number} value */
  positionOf(value) {
    if (Number.isNaN(value)) return NaN;
    if (value < this.min) return 0;
    if (value > this.max) return 1;
    if (this.min === this.max) return 0.5;
    const start = this.#warped(this.min);
    return (this.#warped(value) - start) / (this.#warped(this.max) - start);
  }

  /** @param {number} count About how many are wanted. */
  ticks(count) {
    const { names } = this.column;
    if (names) {
      const stride = Math.ceil(names.length / MOST_NAMES);
      return names.map((text, i) => ({ text, position: this.positionOf(i) })).filter((_, i) => i % stride === 0);
    }
    const values = this.isLog && this.max / this.min >= 10 ? this.#decades(count) : this.#roundValues(count);
    return values.map(value => ({ text: tickText(value), position: this.positionOf(value) }));
  }

  /**
   * Replaces this column's limits with those of a brush. An end of the axis sets none.
   * @param {Limit[]} limits
   * @param {number} from
   * @param {number} to
   */
  brushed(limits, from, to) {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    const names = this.column.names?.filter((_, i) => this.positionOf(i) >= low && this.positionOf(i) <= high);
    if (names) return withNames(limits, this.column, names);
    const min = low > 0 ? this.#roundValueAt(low) : -Infinity;
    const max = high < 1 ? this.#roundValueAt(high) : Infinity;
    return withRange(limits, this.column, { min, max });
  }

  /**
   * The stretches of the axis that the limits leave, or none if it has no limit.
   * @param {Limit[]} limits
   */
  stretches(limits) {
    const { column } = this;
    if (!limits.some(limit => limit.column === column.index)) return [];
    const places = namesOf(limits, column).map(name => column.names?.indexOf(name) ?? 0);
    const ranges = column.names ? places.map(i => ({ min: i - 0.4, max: i + 0.4 })) : [rangeOf(limits, column)];
    return ranges.map(({ min, max }) => ({ low: this.positionOf(min), high: this.positionOf(max) }));
  }

  /**
   * Halved, so that the range of any finite values is finite.
   * @param {number} value
   */
  #warped(value) {
    return this.isLog ? Math.log10(value) : value / 2;
  }

  /**
   * A value with no more digits than a pointer can mean.
   * @param {number} position
   */
  #roundValueAt(position) {
    const valueAt = (/** @type {number} */ at) =>
      this.isLog ? this.min ** (1 - at) * this.max ** at : this.min * (1 - at) + this.max * at;
    const value = valueAt(position);
    const step = 10 ** Math.floor(Math.log10(valueAt(position + 0.005) - value));
    return step > 0 ? tidy(Math.round(value / step) * step) : value;
  }

  /** @param {number} count */
  #roundValues(count) {
    const rough = this.max / count - this.min / count;
    if (!(rough > Math.abs(this.max) * 1e-14)) return [this.min];
    const decade = 10 ** Math.floor(Math.log10(rough));
    const round = decade * ([1, 2, 5].find(multiple => multiple * decade * 1.6 >= rough) ?? 10);
    const isWhole = this.column.values.every(value => Number.isInteger(value) || Number.isNaN(value));
    const step = isWhole ? Math.max(round, 1) : round;
    return wholeNumbers(this.min / step, this.max / step).map(multiple => tidy(multiple * step));
  }

  /** @param {number} count */
  #decades(count) {
    const powers = wholeNumbers(Math.log10(this.min) - 1, Math.log10(this.max));
    const stride = Math.ceil((powers.length - 1) / (count + 1));
    const multiples = powers.length <= 3 ? [1, 2, 5] : [1];
    return powers.filter(power => power % stride === 0)
      .flatMap(power => multiples.map(multiple => Number(`${multiple}e${power}`)))
      .filter(value => value >= this.min && value <= this.max);
  }
}

/**
 * A variable's axis runs between its bounds, which shows what sits on one.
 * @param {Column} column
 * @param {number[]} rows
 */
function extentOf(column, rows) {
  if (column.names) return { min: -0.5, max: column.names.length - 0.5 };
  const bounds = column.role === 'variable' ? [column.min, column.max] : [];
  const values = [...bounds, ...rows.map(row => column.values[row])].filter(Number.isFinite);
  return {
    min: values.reduce((least, value) => Math.min(least, value), values[0] ?? 0),
    max: values.reduce((most, value) => Math.max(most, value), values[0] ?? 0),
  };
}

/**
 * Those between two numbers, which may be off by rounding.
 * @param {number} from
 * @param {number} to
 */
function wholeNumbers(from, to) {
  const first = Math.ceil(from - 1e-9);
  return Array.from({ length: Math.floor(to + 1e-9) - first + 1 }, (_, i) => first + i);
}

/**
 * 0.3 in place of 0.30000000000000004.
 * @param {number} value
 */
function tidy(value) {
  return Number(value.toPrecision(15));
}

/** @param {number} value */
function tickText(value) {
  const plain = numberText(value, 10);
  const scientific = Number(plain).toExponential().replace('+', '');
  return plain.length > 6 && scientific.length < plain.length ? scientific : plain;
}
