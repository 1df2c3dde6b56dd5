import { census, counts } from '../support/spies';
import { LightingCanvas } from 'react-lighting-widgets';
import { expect, test } from 'vitest';
import { glowing, mountReady } from '../support/mount';
import { randomLight, seeded } from '../support/random';

/** Draws at once, as printing does, so that thousands of pictures need not wait for as many frames. */
const drawNow = () => dispatchEvent(new Event('beforeprint'));
const style = 'width: 16px';

test('500 mounts and unmounts leave nothing behind', { timeout: 180_000 }, async () => {
  const { render } = await mountReady(<LightingCanvas scene={glowing('red')} />, { style });
  render(null);
  const empty = census();
  expect(empty).toMatchObject({ contexts: 1, objects: 0, observers: 0 });

  const keeper = await mountReady(<LightingCanvas scene={glowing('red')} />, { style });
  const before = { ...census(), draws: counts.draws };
  for (let n = 0; n < 500; n++) {
    render(<LightingCanvas scene={glowing('blue', { type: 'sphere', segments: 3 + (n % 20) })} />);
    drawNow();
    render(null);
  }
  expect({ ...census(), draws: counts.draws - 500 }).toEqual(before);
  keeper.render(null);
  expect(census()).toEqual(empty);
});

test('2,000 prop changes keep the caches bounded, and leave nothing behind', { timeout: 180_000 }, async () => {
  const random = seeded(3);
  // The code for meshes and for flat shading loads on first use.
  const { render, figure } = await mountReady(
    <LightingCanvas scene={glowing('red', { type: 'mesh', positions: [] })} shading={{ interpolation: 'flat' }} />,
    { style },
  );
  render(null);
  const before = census();
  let shading, lights;
  let most = 0;
  for (let n = 0; n < 2000; n++) {
    if (n % 50 === 0) {
      shading = {
        interpolation: random.pick(['flat', 'gouraud', 'phong']),
        model: random.pick(['lambert', 'phong', 'blinn']),
      };
      lights = Array.from({ length: random.pick([0, 1, 2, 3, 12]) }, () => randomLight(random));
    }
    const geometry =
      n % 2 ? { type: 'cone', segments: 3 + (n % 9) } : { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, n, 1] };
    render(
      <LightingCanvas scene={{ objects: [{ geometry }], lights, shading }} style={{ width: 8 + ((n >> 4) % 30) }} />,
    );
    drawNow();
    expect(figure().dataset.state).toBe('ready');
    most = Math.max(most, census().objects);
  }
  // 17 programs and 5 targets of three objects each, one mesh and the light table.
  expect(most).toBeLessThanOrEqual(17 * 3 + 5 * 3 + 6 + 1);
  render(null);
  expect(census()).toEqual(before);
});
