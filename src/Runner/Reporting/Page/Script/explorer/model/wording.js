// Numbers, cells and columns for people to read.
/** @import { Column } from './types.js' */
import { cellText } from './designs.js';

/**
 * @param {number} value
 * @param {number} digits Significant ones. The whole part is never rounded below a billion.
 */
export function numberText(value, digits = 5) {
  const size = Math.abs(value);
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  if (size < 1e-4 || size >= 1e9) return rounded.toExponential().replace('+', '');
  return String(size >= 10 ** digits ? Math.round(value) : rounded);
}

/**
 * @param {Column} column
 * @param {number} row
 */
export function shortText(column, row) {
  const value = column.values[row];
  return column.names || Number.isNaN(value) ? cellText(column, row) : numberText(value);
}

/**
 * @param {Column} column
 * @param {number} row
 */
export function textWithUnit(column, row) {
  const text = shortText(column, row);
  return text && column.unit ? `${text} ${column.unit}` : text;
}

/** @param {Column} column */
export function titleOf(column) {
  return column.unit ? `${column.name} (${column.unit})` : column.name;
}

/** @param {Column} objective */
export function bestOf(objective) {
  return `${objective.isMaximized ? 'most' : 'least'} ${objective.name}`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * @param {string} text
 * @param {number} length
 */
export function shortened(text, length) {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text;
}
