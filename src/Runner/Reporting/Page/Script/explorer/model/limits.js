// Conditions on columns. A brush, a typed number and --limit all become these. Core's Limit.cs is their twin.
/** @import { Column, Limit, NumberLimit } from './types.js' */

const SIGNS = { '<': '<', '<=': '≤', '=': '=', '>=': '≥', '>': '>' };

/**
 * @param {Limit} limit
 * @param {Column} column The one that it is on.
 * @returns {(row: number) => boolean}
 */
export function testOf(limit, { values, names }) {
  if (limit.relation === 'in') {
    const wanted = new Set(limit.names);
    return row => wanted.has(names?.[values[row]] ?? '');
  }
  const { value } = limit;
  switch (limit.relation) {
    case '<': return row => values[row] < value;
    case '<=': return row => values[row] <= value;
    case '=': return row => values[row] === value;
    case '>=': return row => values[row] >= value;
    case '>': return row => values[row] > value;
  }
}

/**
 * @param {number[]} rows
 * @param {Limit[]} limits
 * @param {Column[]} columns
 */
export function within(rows, limits, columns) {
  return limits.reduce((kept, limit) => kept.filter(testOf(limit, columns[limit.column])), rows);
}

/**
 * Whether a limit says how bad an objective may be, which leaves the other objectives to choose by.
 * @param {Limit} limit
 * @param {Column} objective
 */
export function settles(limit, objective) {
  return limit.column === objective.index && limit.relation[0] !== (objective.isMaximized ? '<' : '>');
}

/**
 * The numbers that the limits leave a column, with an infinite end where they set none.
 * @param {Limit[]} limits
 * @param {Column} column
 */
export function rangeOf(limits, column) {
  let min = -Infinity;
  let max = Infinity;
  for (const limit of limits) {
    if (limit.column !== column.index || limit.relation === 'in') continue;
    if (limit.relation[0] !== '<') min = Math.max(min, limit.value);
    if (limit.relation[0] !== '>') max = Math.min(max, limit.value);
  }
  return { min, max };
}

/**
 * The names that the limits leave a column of text.
 * @param {Limit[]} limits
 * @param {Column} column
 */
export function namesOf(limits, column) {
  const lists = limits.filter(limit => limit.relation === 'in').filter(limit => limit.column === column.index);
  return (column.names ?? []).filter(name => lists.every(list => list.names.includes(name)));
}

/**
 * @param {Limit[]} limits
 * @param {Column} column
 */
export function without(limits, column) {
  return limits.filter(limit => limit.column !== column.index);
}

/**
 * @param {Limit[]} limits
 * @param {Column} column
 * @param {{ min: number, max: number }} range An infinite end sets no limit.
 * @returns {Limit[]}
 */
export function withRange(limits, column, { min, max }) {
  /** @type {NumberLimit[]} */
  const ends = [
    { column: column.index, relation: '>=', value: min },
    { column: column.index, relation: '<=', value: max },
  ];
  return [...without(limits, column), ...ends.filter(end => Number.isFinite(end.value))];
}

/**
 * @param {Limit[]} limits
 * @param {Column} column
 * @param {string[]} names
 * @returns {Limit[]}
 */
export function withNames(limits, column, names) {
  const others = without(limits, column);
  if (names.length === column.names?.length) return others;
  return [...others, { column: column.index, relation: 'in', names }];
}

/**
 * @param {Limit} limit
 * @param {Column} column The one that it is on.
 */
export function limitText(limit, column) {
  if (limit.relation === 'in') return `${column.name}: ${limit.names.join(', ') || 'none'}`;
  return `${column.name} ${SIGNS[limit.relation]} ${limit.value} ${column.unit ?? ''}`.trim();
}
