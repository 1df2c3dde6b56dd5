import type { LightShare } from '../../lighting/equation';
import { overflows } from '../../lighting/output';
import type { Probe } from '../../probe/types';
import { coefficientsOf } from '../../scene/resolve';
import type { CompleteLight, CompleteShading } from '../../scene/types';
import type { PixelProbeLabels } from './labels';

type Note = Exclude<keyof PixelProbeLabels, 'description' | 'light'>;

const present = (notes: (Note | false | undefined)[]): Note[] => notes.filter((note): note is Note => Boolean(note));

/** Why a light adds no diffuse or specular light, if it adds none. */
export function whyNothing(light: CompleteLight, share: LightShare): Note | undefined {
  const { diffuse, specular } = coefficientsOf(light);
  if (Math.max(...share.diffuse, ...share.specular) > 0) return undefined;
  return present([
    !share.enabled && 'off',
    share.nDotL <= 0 && 'behind',
    share.spot === 0 && 'outsideCone',
    share.visibility < 1 && 'inShadow',
    Math.max(...diffuse, ...specular) === 0 && 'dark',
  ])[0];
}

/** What to know before reading the equation. */
export const notesBefore = (probe: Probe, { view, interpolation }: CompleteShading, hidden: boolean): Note[] =>
  present([
    hidden && 'hidden',
    view !== 'lit' && 'diagnostic',
    probe.directOnly && 'directOnly',
    probe.side === 'back' && 'backFace',
    probe.texels.normalMap && 'normalMap',
    !probe.directOnly && interpolation !== 'phong' && interpolation,
  ]);

/** What happens between the equation's result and the screen. */
export const notesAfter = (probe: Probe, { overflow, gamma }: CompleteShading): Note[] =>
  present([
    overflow === 'clamp' && probe.clamped && (overflows(probe.unclamped) ? 'clamped' : 'clampedAtVertex'),
    overflow === 'compress' && Math.max(...probe.unclamped) > 0.75 && 'compressed',
    overflow === 'mark' && probe.clamped && 'marked',
    gamma === 'srgb' && 'srgb',
  ]);
