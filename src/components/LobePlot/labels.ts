/** Everything that a `LobePlot` shows or says in words. Words in braces are filled in. */
export interface LobePlotLabels {
  title: string;
  /** The polar plot, for screen readers. `{angle}` is the angle of incidence. */
  polar: string;
  /** The curves, for screen readers. It has `{angle}` too. */
  curves: string;
  incidence: string;
  /** The title of the curves' x axis. */
  eyeAngle: string;
  phong: string;
  blinn: string;
  /** `{angle}` is how far the eye moves from the mirror direction before the highlight is half as bright. */
  halfWidth: string;
  /** Names the directions in which Phong's model gives nothing. */
  cutoff: string;
}

export const LABELS: LobePlotLabels = {
  title: 'Specular lobe',
  polar: 'The highlight’s strength in each direction, for light that arrives {angle}° from the normal.',
  curves: 'The highlight’s strength against the eye’s angle. It peaks in the mirror direction, at {angle}°.',
  incidence: 'Angle of incidence',
  eyeAngle: 'Eye’s angle from the normal',
  phong: 'Phong',
  blinn: 'Blinn',
  halfWidth: 'half at ±{angle}°',
  cutoff: 'Cut-off',
};
