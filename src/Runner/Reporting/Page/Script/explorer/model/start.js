// How the explorer first looks.
/** @import { Designs } from './designs.js' */
/** @import { Column, Data, State, Status } from './types.js' */

const MOST_AXES = 24;
const MOST_UNFOLDED_LIMITS = 9;
const MOST_NAMES_ON_AN_AXIS = 30;

/**
 * @param {Data} data
 * @param {Designs} designs
 * @returns {State}
 */
export function startingState(data, designs) {
  const axes = designs.filled.filter(suitsAnAxis).slice(0, Math.max(MOST_AXES, designs.objectives.length));
  const [first, second, third] = data.objectives;
  const other = axes.find(column => column.role === 'variable')?.index ?? first;
  const isSingle = data.objectives.length === 1;
  return {
    statuses: statusesOf(data, designs),
    limits: data.limits,
    weights: data.weights,
    pins: [],
    hovered: null,
    axes: [...axes.map(column => column.index), designs.status.index],
    logs: designs.columns.filter(column => column.isLog).map(column => column.index),
    colour: data.objectives.length > 3 ? third : first,
    scatter: isSingle ? { x: other, y: first, z: null } : { x: first, y: second, z: depthOf(data.objectives) },
    angles: { yaw: -0.6, pitch: 0.35 },
    sort: null,
    page: 0,
    showsAllLimits: designs.filled.length <= MOST_UNFOLDED_LIMITS,
  };
}

/** @param {Column} column */
function suitsAnAxis(column) {
  return column.role !== 'label' && (column.names?.length ?? 0) <= MOST_NAMES_ON_AN_AXIS;
}

/** @param {number[]} objectives */
function depthOf(objectives) {
  return objectives.length === 3 ? objectives[2] : null;
}

/**
 * The designs that 'moeakit pick' would choose among, unless that would leave little or nothing to see.
 * @param {Data} data
 * @param {Designs} designs
 * @returns {Status[]}
 */
function statusesOf(data, designs) {
  if (!designs.rows.some(row => designs.isFeasible(row))) return ['front', 'infeasible'];
  return data.source.hasDominated || data.objectives.length === 1 ? ['front', 'dominated'] : ['front'];
}
