// Chooses the design that 'moeakit pick' would. It follows Core's Picker.cs and ScaledFront.cs, down to the order of
// their arithmetic, and a test holds the two together.
/** @import { Designs } from './designs.js' */
/** @import { Choice, Limit } from './types.js' */
/** @typedef {{ row: number, shortfalls: number[], total: number }} Member */
import { nonDominated } from './dominance.js';
import { settles, testOf, within } from './limits.js';

const LEAST_BULGE = 0.05;

/**
 * @param {Designs} designs
 * @param {number[]} rows Those to choose among. Only the feasible count.
 * @param {{ limits: Limit[], weights: number[] | null, penalties: number[] }} wishes
 * @returns {Choice | null} Null where no design is within the limits.
 */
export function pick(designs, rows, { limits, weights, penalties }) {
  const allowed = within(rows.filter(row => designs.isFeasible(row)), limits, designs.columns);
  const isAskedFor = askedFor(designs, limits, penalties);
  const real = allowed.filter(row => !designs.isPenalized(row, penalties) || isAskedFor(row));
  if (real.length === 0) return null;
  const front = nonDominated(real, designs.minimized, row => designs.statusOf(row) === 'front');

  const unsettled = designs.objectives.filter(objective => !limits.some(limit => settles(limit, objective)));
  const open = weights || unsettled.length === 0 ? designs.objectives : unsettled;
  const values = open.map(objective => designs.minimized[designs.objectives.indexOf(objective)]);
  const members = scaled(open.length < designs.objectives.length ? nonDominated(front, values) : front, values);
  const knee = kneeOf(members);

  const found = { among: front.length, open, knee, penalized: allowed.length - real.length };
  if (front.length === 1 && designs.objectives.length > 1) return { ...found, row: front[0], rule: 'only' };
  if (weights) return { ...found, row: bestFor(weights, members), rule: 'weights' };
  if (knee !== null) return { ...found, row: knee, rule: 'knee' };
  const balanced = bestFor(open.map(() => 1), members);
  return { ...found, row: balanced, rule: members.length === 1 || open.length === 1 ? 'best' : 'balanced' };
}

/**
 * Whoever lets an objective be as bad as what looks like a penalty takes that for real.
 * @param {Designs} designs
 * @param {Limit[]} limits
 * @param {number[]} penalties
 * @returns {(row: number) => boolean}
 */
function askedFor(designs, limits, penalties) {
  const tests = designs.objectives
    .filter((_, j) => Number.isFinite(penalties[j]))
    .map(objective => limits.filter(limit => settles(limit, objective)).map(limit => testOf(limit, objective)));
  return row => tests.every(settling => settling.some(admits => admits(row)));
}

/**
 * Each row's shortfalls: 0 for an objective's best value, and 1 for its worst.
 * @param {number[]} front
 * @param {Float64Array[]} objectives
 * @returns {Member[]}
 */
function scaled(front, objectives) {
  // Halved, so that the range of any finite values is finite.
  const best = objectives.map(values => front.reduce((least, row) => Math.min(least, values[row]), Infinity) / 2);
  const worst = objectives.map(values => front.reduce((most, row) => Math.max(most, values[row]), -Infinity) / 2);
  return front.map(row => {
    const shortfalls = objectives.map((values, j) =>
      worst[j] > best[j] ? (values[row] / 2 - best[j]) / (worst[j] - best[j]) : 0);
    return { row, shortfalls, total: sum(shortfalls) };
  });
}

/**
 * The row with the least total shortfall, if it clearly beats every end of the front.
 * @param {Member[]} members
 */
function kneeOf(members) {
  const ends = members.filter(member => member.shortfalls.includes(1));
  if (ends.length === 0) return null;
  const knee = leastBy(members, member => [member.total]);
  return leastBy(ends, member => [member.total]).total - knee.total >= LEAST_BULGE ? knee.row : null;
}

/**
 * The row whose largest weighted shortfall is least.
 * @param {number[]} weights
 * @param {Member[]} members
 */
function bestFor(weights, members) {
  const largest = Math.max(...weights);
  return leastBy(members, member => {
    const weighted = member.shortfalls.map((shortfall, j) => weights[j] / largest * shortfall);
    return [Math.max(...weighted), sum(weighted), member.total];
  }).row;
}

/**
 * The first of the members whose key is least. A key's later numbers break ties.
 * @param {Member[]} members
 * @param {(member: Member) => number[]} keyOf
 */
function leastBy(members, keyOf) {
  let least = members[0];
  let leastKey = keyOf(least);
  for (const member of members) {
    const key = keyOf(member);
    const differing = key.findIndex((part, i) => part !== leastKey[i]);
    if (differing < 0 || key[differing] > leastKey[differing]) continue;
    least = member;
    leastKey = key;
  }
  return least;
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
