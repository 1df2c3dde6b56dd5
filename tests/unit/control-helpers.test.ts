import { describe, expect, test } from 'vitest';
import { readSubset } from '../../src/components/fields/choices';
import { fromWell } from '../../src/components/fields/ColorField';
import { fillIn, mergeLabels } from '../../src/components/fields/labels';
import { formatNumber, logTrack, parseNumber, stepBy } from '../../src/components/fields/numbers';
import { directionOf, sourceOf } from '../../src/components/LightController/angles';
import { newLight, recolor, retype } from '../../src/components/LightController/edits';
import { editMaterial } from '../../src/components/MaterialPicker/presets';
import { checkLights } from '../../src/scene/check';
import { LIGHT_TYPES } from '../../src/scene/defaults';
import { noSuch } from '../../src/scene/messages';

const light = (input) => checkLights([input])[0];

describe('numbers', () => {
  test.each([
    ['0.', 0],
    ['0,5', 0.5],
    ['.5', 0.5],
    ['−2', -2],
    [' +3 ', 3],
    ['-0', 0],
    ['1e-7', 1e-7],
    ['１．５', 1.5],
    ['٣٫٥', 3.5],
  ])('reads %j as %d', (text, value) => expect(parseNumber(text)).toBe(value));

  test.each(['', '-', '.', '1e', '1,2,3', '0x10', 'Infinity', '1e999', 'two'])('finds no number in %j', (text) =>
    expect(parseNumber(text)).toBeUndefined(),
  );

  test('shows short numbers, and a tiny one is not 0', () => {
    const shown = [0.329412, 27.8974, 1000, -0, 0.00004, 2e9].map(formatNumber);
    expect(shown).toEqual(['0.329', '27.9', '1000', '0', '4e-5', '2e+9']);
  });

  test('steps without binary noise', () => expect(stepBy(0.1, 0.2)).toBe(0.3));

  test('every position of a logarithmic track maps back to itself', () => {
    const track = logTrack(1, 1000);
    for (let at = 0; at <= track.max; at++) expect(track.toPosition(track.toValue(at))).toBe(at);
    expect([0, track.max / 3, track.max].map(track.toValue)).toEqual([1, 10, 1000]);
    expect([0, 5000].map(track.toPosition)).toEqual([0, track.max]);
  });
});

test('a colour well changes only the channels that moved', () => {
  expect(fromWell('#0039ff', [0.329412, 0.223529, 2])).toEqual([0, 0.223529, 2]);
});

test('labels ignore undefined, and ids go into them as text', () => {
  expect(mergeLabels({ a: 'A', b: 'B' }, { a: undefined, b: 'Bé' })).toEqual({ a: 'A', b: 'Bé' });
  expect(fillIn('{name} {constructor}', { name: '$& {name}' })).toBe('$& {name} {constructor}');
});

test('subsets keep their order, and messages stay short', () => {
  expect(readSubset('fields', 'field', ['b', 'a', 'b'], ['a', 'b']).names).toEqual(['b', 'a']);
  expect(readSubset('fields', 'field', 'a', ['a']).error).toBe('fields: expected a list such as ["a"], got "a".');
  const ids = Array.from({ length: 256 }, (_, i) => `light-${i}`);
  expect(noSuch('light', 'light', 'sun', ids)).toBe(
    'light: no light "sun"; use one of the 256 there are, such as "light-0".',
  );
});

describe('lights', () => {
  test('angles say where the light comes from, and round-trip', () => {
    expect(directionOf({ azimuth: 90, elevation: 0 })).toEqual([-1, 0, 0]);
    for (let azimuth = -170; azimuth <= 180; azimuth += 35) {
      for (const elevation of [-89, -30, 0, 45, 89]) {
        const back = sourceOf(directionOf({ azimuth, elevation }), 0);
        expect(back.azimuth).toBeCloseTo(azimuth, 1);
        expect(back.elevation).toBeCloseTo(elevation, 1);
      }
    }
  });

  test('retyping keeps what fits and shines from the same side', () => {
    const point = light({ id: 'a', type: 'point', position: [0, 3, 4], color: 'red', attenuation: { linear: 2 } });
    expect(retype(point, 'spot')).toMatchObject({ ...point, type: 'spot', direction: [0, -0.6, -0.8] });
    const sun = retype(point, 'directional');
    expect(sun).not.toHaveProperty('position');
    expect(retype(sun, 'point')).toMatchObject({ id: 'a', color: 'red', position: [0, 1.5, 2] });
  });

  test('any light becomes any type, even at the origin', () => {
    const odd = [
      light({ type: 'point', position: [0, 0, 0] }),
      light({ type: 'directional', direction: [1e-14, 0, 0] }),
      light({ type: 'spot', position: [1e15, 0, 0], direction: [0, 1e15, 0] }),
    ];
    for (const each of odd) for (const type of LIGHT_TYPES) expect(light(retype(each, type)).type).toBe(type);
  });

  test('a new light takes a free id', () => {
    expect(newLight([light({ id: 'light-2', type: 'point', position: [0, 0, 0] })]).id).toBe('light-3');
  });

  test('a new colour shows through `diffuse`, and spares a specular colour set apart', () => {
    const base = { type: 'point', position: [0, 0, 0], diffuse: 'red' };
    const blue = [0, 0, 1];
    expect(recolor(light({ ...base, specular: 'black' }), blue)).toMatchObject({ diffuse: blue, specular: 'black' });
    expect(recolor(light({ ...base, specular: 'red' }), blue)).toMatchObject({ diffuse: blue, specular: blue });
  });
});

test('editing a material keeps keys that the picker has no field for', () => {
  expect(editMaterial({ diffuse: 'red', map: 'a.png' }, { shininess: 5 })).toEqual({
    diffuse: 'red',
    map: 'a.png',
    shininess: 5,
  });
});
