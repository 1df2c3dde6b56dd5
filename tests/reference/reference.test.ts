import { renderScene } from 'react-lighting-widgets';
import { drawScene } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { shareWithin } from '../support/pixels';
import { casesNeeding, pictureOf, supported } from './cases';

const cases = casesNeeding(...supported);

test('every case is here', () => expect(cases).toHaveLength(32));

describe.each(Object.entries({ renderScene, drawScene }))('%s', (_, draw) => {
  test.each(cases)('$name matches $by', async (entry) => {
    const { scene, width, height, within } = entry;
    const drawn = await draw(scene, { width, height, antialias: false });
    expect(shareWithin(drawn, await pictureOf(entry), within.levels)).toBeGreaterThanOrEqual(within.share);
  });
});
