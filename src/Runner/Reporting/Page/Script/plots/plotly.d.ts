// As much of plotly.js as the page uses.

interface PlotlyHover {
  points: { curveNumber: number; pointNumber: number }[];
  event: MouseEvent;
}

interface PlotlyChart {
  on(name: 'plotly_hover' | 'plotly_unhover', listener: (hover: PlotlyHover) => void): void;
}

declare const Plotly: {
  newPlot(holder: HTMLElement, traces: object[], layout: object, config: object): Promise<PlotlyChart>;
};
