export type Role = 'objective' | 'constraint' | 'output' | 'variable' | 'label';

export type Status = 'front' | 'dominated' | 'infeasible' | 'failed';

/** A table of designs as ExplorerJson.cs writes it. */
export interface Data {
  name: string;
  columns: ColumnData[];
  /** The objectives' columns, in the order that weights are given in. */
  objectives: number[];
  /** For each design, the position of its status in STATUSES. */
  statuses: number[];
  /** Each objective's least penalty value, minimised, as judged from the front or from all feasible designs. */
  penalties: { front: number[]; feasible: number[] };
  /** How many designs that are not on the front were left out. */
  leftOut: number;
  /** Whether the front holds estimates for a noisy problem, and the other designs measurements. */
  isEstimated: boolean;
  /** The command that picks from the designs' file, and whether that file has dominated designs too. */
  source: { command: string[]; hasDominated: boolean };
  limits: Limit[];
  weights: number[] | null;
  matters: Matters;
}

export interface ColumnData {
  name: string;
  role: Role;
  unit: string | null;
  isMaximized: boolean;
  isLog: boolean;
  /** A variable's bounds, or the limits of an objective or a constraint. Infinite where there is none. */
  min: number;
  max: number;
  /** For a column of text, the names that its values are positions in. */
  names: string[] | null;
  values: (number | null)[];
}

export interface Column extends Omit<ColumnData, 'values'> {
  index: number;
  /** NaN where a cell is empty. */
  values: Float64Array;
}

export type Limit = NumberLimit | { column: number; relation: 'in'; names: string[] };

export interface NumberLimit {
  column: number;
  relation: '<' | '<=' | '=' | '>=' | '>';
  value: number;
}

export interface Matters {
  method: string;
  objectives: { name: string; verdict: string; effects: Effect[] }[];
  findings: string[];
}

export interface Effect {
  name: string;
  share: number;
  /** 1 where the objective rises with the variable, -1 where it falls, and otherwise 0. */
  trend: number;
}

/** All that the user has done. A column is given by its index. */
export interface State {
  statuses: Status[];
  limits: Limit[];
  weights: number[] | null;
  /** Designs by their contents, since their rows change while a run goes on. */
  pins: string[];
  hovered: number | null;
  axes: number[];
  logs: number[];
  colour: number;
  scatter: { x: number; y: number; z: number | null };
  angles: { yaw: number; pitch: number };
  sort: { column: number; isDescending: boolean } | null;
  /** Of the table, from 0. */
  page: number;
  showsAllLimits: boolean;
}

export interface Choice {
  row: number;
  rule: 'only' | 'weights' | 'best' | 'knee' | 'balanced';
  /** How many trade-offs it was chosen from. */
  among: number;
  /** The objectives that had a say. */
  open: Column[];
  knee: number | null;
  /** How many designs were passed over for a penalty value. */
  penalized: number;
}

/** A design that stands out in every view. */
export interface Mark {
  row: number;
  kind: 'knee' | 'pinned' | 'chosen' | 'hovered';
  label: string;
}
