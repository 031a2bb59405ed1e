// A plot as PlotJson.cs writes it.

export interface Plot {
  title: string[];
  x: Axis;
  y: Axis;
  layers: Layer[];
  annotations: { text: string; x: number; y: number; anchor: string; size: number }[];
}

export interface Axis {
  title: string | null;
  min: number;
  max: number;
  log?: boolean;
  categories?: string[];
}

export interface Layer {
  mark: 'Points' | 'Line' | 'Area';
  color: string;
  shape: 'Circle' | 'Square' | 'Triangle' | 'Diamond';
  dash: string;
  size: number;
  opacity: number;
  legend: string | null;
  x: (number | null)[];
  y: (number | null)[];
  tips?: { heading: string; stride: number; names: string[]; rows: string[][] };
}
