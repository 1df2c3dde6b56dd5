/** Everything that an `AttenuationPlot` shows or says in words. Words in braces are filled in. */
export interface AttenuationPlotLabels {
  title: string;
  /** The graph, for screen readers. It has `{range}`, and `{far}` for the light's strength there. */
  description: string;
  /** The marker, and the title of the x axis. */
  distance: string;
  /** The marker's value, for screen readers. It has `{distance}`, `{light}` and `{inverseSquare}`. */
  reading: string;
  light: string;
  inverseSquare: string;
}

export const LABELS: AttenuationPlotLabels = {
  title: 'Attenuation',
  description: 'The light’s strength against distance, beside the inverse square. At {range} it is {far}.',
  distance: 'Distance',
  reading: '{distance}: this light {light}, inverse square {inverseSquare}',
  light: 'This light',
  inverseSquare: 'Inverse square',
};
