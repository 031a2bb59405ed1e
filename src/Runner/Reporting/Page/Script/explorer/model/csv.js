// Writes designs as CSV, with every digit.
/** @import { Designs } from './designs.js' */
import { cellText } from './designs.js';

const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Infinity)$/i;

/**
 * The columns are in the order of their file. A last one gives the status, unless all are on the front.
 * @param {Designs} designs
 * @param {number[]} rows
 */
export function csvOf(designs, rows) {
  const columns = designs.filled.toSorted((a, b) => a.index - b.index)
    .filter(column => column.role !== 'label' || rows.some(row => !Number.isNaN(column.values[row])));
  if (rows.some(row => designs.statusOf(row) !== 'front')) columns.push(designs.status);
  const lines = [columns.map(column => column.name), ...rows.map(row => columns.map(column => cellText(column, row)))];
  return lines.map(cells => `${cells.map(guarded).map(quoted).join(',')}\n`).join('');
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula, as in MoeaKit's other CSV files.
 * @param {string} cell
 */
function guarded(cell) {
  const text = cell.replace(/^'+/, '');
  return /^[=+\-@\t\r]/.test(text) && !NUMBER.test(text) ? `'${cell}` : cell;
}

/**
 * Some spreadsheets split at semicolons and tabs too.
 * @param {string} cell
 */
function quoted(cell) {
  return /[",;\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
