// Writes the 'moeakit pick' command that makes the page's choice.
/** @import { Session } from './session.js' */
/** @import { Column, Limit } from './types.js' */

/**
 * @param {Session} session
 * @returns {string | null} Null where the command would have other designs to choose among, or cannot say a limit.
 */
export function commandFor({ data, designs: { columns }, state: { limits, weights, statuses }, picksDominated }) {
  const hasSameDesigns = data.source.hasDominated ? picksDominated && data.leftOut === 0 : !picksDominated;
  const canSayLimits = limits.every(limit =>
    limit.column < data.columns.length && (limit.relation !== 'in' || limit.names.length === 1));
  if (!statuses.includes('front') || !hasSameDesigns || !canSayLimits) return null;

  const words = [...data.source.command, ...limits.flatMap(limit => ['--limit', condition(limit, columns)])];
  if (weights) words.push('--weights', weights.join(','));
  return words.map(quoted).join(' ');
}

/**
 * A column whose name could be misread is given by its position.
 * @param {Limit} limit
 * @param {Column[]} columns
 */
function condition(limit, columns) {
  const { name } = columns[limit.column];
  const isClear = /^\p{L}[^<>=]*$/u.test(name) && columns.filter(column => column.name === name).length === 1;
  const subject = isClear ? name : limit.column + 1;
  return limit.relation === 'in' ? `${subject}=${limit.names[0]}` : `${subject}${limit.relation}${limit.value}`;
}

/**
 * Double quotes suit every shell, but only single ones keep a Unix shell from running what a name holds.
 * @param {string} word
 */
function quoted(word) {
  if (/^[\w./,-]+$/.test(word)) return word;
  return /["$`!\\]/.test(word) ? `'${word.replaceAll('\'', '\'\\\'\'')}'` : `"${word}"`;
}
