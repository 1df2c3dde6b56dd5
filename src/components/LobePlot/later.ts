import type { Need } from '../../stage/assets';
import type { Energy } from './EnergyPlot';
import { isClassic, type Lobe } from './lobes';
import { measureLobe, measureShares, measureSolid, type Solid } from './measure';
import type { Subject } from './subjects';

// All that a plot of Phong's and Blinn's highlights in one plane does without.

export { EnergyPlot } from './EnergyPlot';
export { SolidPlot } from './SolidPlot';

export interface Request {
  subjects: Subject[];
  incidence: number;
  solid: boolean;
  energy: boolean;
}

/** Each list has an entry for each subject, but only where it was asked for. */
export interface Measured {
  lobes: (Lobe | undefined)[];
  solids: Solid[];
  energies: Energy[];
}

/** Closer together towards the horizon, where the curves are steep. */
const ANGLES = [0, 10, 20, 30, 40, 48, 55, 61, 66, 70, 74, 77, 80, 82, 84, 85.5, 87, 88, 88.6, 89, 89.4, 89.7];

/** The result is whole only once all that it needs has been worked out. */
export function measureAll({ subjects, incidence, solid, energy }: Request, need: Need): Measured {
  const get = <T>(name: string, subject: Subject, measure: () => Promise<T>): T =>
    need(`${name} ${JSON.stringify(subject)}`, measure)!;
  return {
    lobes: subjects.map((one) =>
      isClassic(one) ? undefined : get(`lobe ${incidence}`, one, () => measureLobe(one, incidence)),
    ),
    solids: (solid ? subjects : []).map((one) => get(`solid ${incidence}`, one, () => measureSolid(one, incidence))),
    energies: (energy ? subjects : []).map((one) => ({
      subject: one,
      curve: get('shares', one, async () => (await measureShares(one, ANGLES)).map((share, i) => [ANGLES[i], share])),
      share: get(`share ${incidence}`, one, async () => (await measureShares(one, [incidence]))[0]),
    })),
  };
}
