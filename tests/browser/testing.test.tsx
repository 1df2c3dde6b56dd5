import { LightingCanvas } from 'react-lighting-widgets';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test } from 'vitest';
import { glowing, mount } from '../support/mount';
import { centreOf } from '../support/pixels';

test('a wait rejects with the name of the canvas and the cause', async () => {
  mount([<LightingCanvas key="a" />, <LightingCanvas key="b" aria-label="Figure 2" scene={{ ambient: 'blurple' }} />]);
  await expect(waitForLighting()).rejects.toThrow(
    'canvas 2 of 2 (Figure 2) is in state "error": ambient: "blurple" is not a colour',
  );
});

test('a wait can insist on canvases that have not mounted', async () => {
  await expect(waitForLighting(document, { atLeast: 1, timeout: 20 })).rejects.toThrow('found 0 of 1 canvases');
});

test('an unfinished picture cannot be read', async () => {
  const { host } = mount(<LightingCanvas scene={glowing('red')} />);
  expect(() => readPixels(host)).toThrow('state "loading"');
  await waitForLighting(host);
  expect(centreOf(readPixels(host))).toEqual([255, 0, 0, 255]);
  expect(() => readPixels(document.head)).toThrow('no lighting canvas in this <head>');
});

test('a pin sets the pixel ratio and stops motion until it is undone', async () => {
  const unpin = pinLighting({ pixelRatio: 1.5 });
  const { host } = mount(<LightingCanvas scene={glowing('red')} />);
  await waitForLighting();
  expect([readPixels(host).width, 'lwStill' in document.documentElement.dataset]).toEqual([300, true]);
  unpin();
  await waitForLighting();
  expect([readPixels(host).width, 'lwStill' in document.documentElement.dataset]).toEqual([200, false]);
  expect(() => pinLighting({ pixelRatio: 0 })).toThrow('pixelRatio is 0');
});
