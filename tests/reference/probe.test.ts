import { probeScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { disagreements } from '../support/probing';
import { casesNeeding, pictureOf } from './cases';

test.each(casesNeeding('lighting', 'surfaces'))('probeScene agrees with $name', async (entry) => {
  const { probed, wrong } = await disagreements(probeScene, entry.scene, await pictureOf(entry), 5);
  expect(probed).toBeGreaterThan(60);
  expect(wrong).toEqual([]);
});
