import NAMES from 'color-name';
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { expect, test } from 'vitest';
import { readCssColor } from '../../src/scene/color';
import { seeded } from '../support/random';

extend([names]);

function expectAsColord(text) {
  const { r, g, b, a } = colord(text).toRgb();
  expect([text, readCssColor(text)]).toEqual([text, { rgb: [r / 255, g / 255, b / 255], alpha: expect.closeTo(a, 2) }]);
}

test('every name is the colour that colord gives', () =>
  [...Object.keys(NAMES), 'transparent', 'RED'].forEach(expectAsColord));

test('and so are hex, rgb() and hsl(), in all their forms', () => {
  const { pick } = seeded(11);
  const number = () =>
    pick(['0', '1', '10', '25', '50', '30', '70', '99.5', '100', '127.5', '300', '-5', '+.5', '1e2']);
  const alpha = (sign) => pick(['', `${sign} 0.5`, `${sign}40%`, ` ${sign} 2 `]);
  for (let i = 0; i < 1500; i++) {
    const [unit, angle] = [pick(['', '%']), number() + pick(['', 'deg', 'turn', 'rad', 'grad'])];
    expectAsColord(`#${Array.from({ length: pick([3, 4, 6, 8]) }, () => pick([...'0178aBf'])).join('')}`);
    expectAsColord(`${pick(['rgb', 'RGBA'])}(${number()}${unit},${number()}${unit} , ${number()}${unit}${alpha(',')})`);
    expectAsColord(`rgb( ${number()}${unit} ${number()} ${number()}%${alpha('/')})`);
    expectAsColord(`hsla(${angle}, ${number()}%, ${number()}%${alpha(',')})`);
    expectAsColord(`hsl(${angle} ${number()}${unit} ${number()}${unit}${alpha('/')})`);
  }
});

test.each(['', '#12', '#12345', '#ggg', 'rgb(1, 2)', 'rgb(1px 2 3)', 'rgb(1 2 3 4)', 'hsl(1% 2% 3%)', 'constructor'])(
  '"%s" is no colour',
  (text) => expect(readCssColor(text)).toBeUndefined(),
);
