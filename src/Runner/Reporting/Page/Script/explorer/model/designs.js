/** @import { Column, Data, Status } from './types.js' */

/** @type {Status[]} */
export const STATUSES = ['front', 'dominated', 'infeasible', 'failed'];

const ROLES = ['objective', 'constraint', 'output', 'variable', 'label'];

/** The table that is explored, with each design's status as one more column. It never changes. */
export class Designs {
  /** @param {Data} data */
  constructor(data) {
    this.rows = [...data.statuses.keys()];
    this.penalties = data.penalties;

    /** @type {Column} */
    this.status = {
      index: data.columns.length,
      name: data.columns.some(column => column.name === 'status') ? 'Pareto status' : 'status',
      role: 'label',
      unit: null,
      isMaximized: false,
      isLog: false,
      min: -Infinity,
      max: Infinity,
      names: STATUSES,
      values: Float64Array.from(data.statuses),
    };
    /** @type {Column[]} */
    const given = data.columns.map((column, index) =>
      ({ ...column, index, values: Float64Array.from(column.values, value => value ?? NaN) }));

    this.columns = [...given, this.status];
    this.objectives = data.objectives.map(index => this.columns[index]);

    /** The given columns that have anything in them, the objectives first. */
    this.filled = given
      .filter(column => column.role === 'objective' || column.values.some(value => !Number.isNaN(value)))
      .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));

    /** Each objective's values, negated where it is maximised. */
    this.minimized = this.objectives.map(({ values, isMaximized }) => isMaximized ? values.map(v => -v) : values);
  }

  /** @param {number} row */
  statusOf(row) {
    return STATUSES[this.status.values[row]];
  }

  /** @param {number} row */
  isFeasible(row) {
    return this.statusOf(row) === 'front' || this.statusOf(row) === 'dominated';
  }

  /**
   * @param {number} row
   * @param {number[]} penalties Each objective's least penalty value.
   */
  isPenalized(row, penalties) {
    return penalties.some((least, j) => this.minimized[j][row] >= least);
  }

  /**
   * What tells a design from the others, in this table and in a later one of the same run.
   * @param {number} row
   */
  keyOf(row) {
    return this.columns.slice(0, -1).map(column => cellText(column, row)).join('\t');
  }
}

/**
 * A cell with every digit.
 * @param {Column} column
 * @param {number} row
 */
export function cellText(column, row) {
  const value = column.values[row];
  if (Number.isNaN(value)) return '';
  return column.names ? column.names[value] : String(value);
}
