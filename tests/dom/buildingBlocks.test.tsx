import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { LightingCanvas, LightingProvider, SceneButton, SceneSlider, useLighting } from 'react-lighting-widgets';
import { pinLighting } from 'react-lighting-widgets/testing';

const model = {
  glsl: 'vec3 reflection(vec3 n, vec3 l, vec3 v) { return kd; }',
  parameters: { k: { value: 3, min: 2, max: 7 } },
};
const SCENE = {
  objects: [
    { geometry: 'torus', material: 'gold' },
    { position: [40, 0, 0], material: { diffuse: 'red', model } },
  ],
  lights: [{ id: 'key', type: 'point', position: [0, 0, 4] }],
  camera: { fov: 40 },
};

function show(children) {
  const [changes, ends] = [[], []];
  const view = render(
    <LightingProvider
      defaultScene={SCENE}
      onSceneChange={(one) => changes.push(one)}
      onSceneChangeEnd={(one) => ends.push(one)}
    >
      {children}
    </LightingProvider>,
    { wrapper: StrictMode },
  );
  return { ...view, changes, ends };
}

function frames(count) {
  for (let i = 0; i < count; i++) act(() => void vi.advanceTimersToNextFrame());
}
const slide = (value) => fireEvent.change(screen.getByRole('slider'), { target: { value } });
const shown = () => Number(screen.getByRole('textbox').value);
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

function askForCalm() {
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: true }));
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['requestAnimationFrame', 'cancelAnimationFrame', 'performance'] });
  vi.spyOn(console, 'error');
});
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('SceneSlider', () => {
  test.each([
    ['camera.fov', {}, 'Field of view', [10, 120], '40°'],
    ['camera.fov', { min: 20, max: 60, label: 'Zoom', unit: ' deg' }, 'Zoom', [20, 60], '40 deg'],
    ['lights.key.azimuth', {}, 'Azimuth', [-180, 180], '0°'],
    ['lights.key.intensity', { max: 30 }, 'Intensity', [0, 30], '1'],
    ['lights.key.intensity', { min: 5 }, 'Intensity', [5, 10], '1'],
    ['lights.key.attenuation.linear', {}, 'Linear', [0, 1], '0'],
    ['objects.0.rotation.1', {}, 'Rotation y', [-180, 180], '0°'],
    ['objects.1.position.0', {}, 'Position x', [-5, 100], '40'],
    ['objects.1.material.diffuse.0', {}, 'Diffuse red', [0, 1], '1'],
    ['objects.1.material.model.parameters.k.value', {}, 'k', [2, 7], '3'],
    ['shading.bands', {}, 'Bands', [1, 12], '4'],
  ])('%s %j has a fitting name and range', (path, props, name, ends, text) => {
    show(<SceneSlider path={path} {...props} />);
    const slider = screen.getByRole('slider', { name });
    expect([slider.min, slider.max].map(Number)).toEqual(ends);
    expect(slider).toHaveAttribute('aria-valuetext', text);
  });

  test('changes its number alone, and a drag is one gesture', () => {
    const { changes, ends } = show(<SceneSlider path="objects.0.scale" />);
    fireEvent.pointerDown(screen.getByRole('slider'));
    [2, 2.5].forEach(slide);
    fireEvent.pointerUp(screen.getByRole('slider'));
    expect([changes.length, ends.length]).toEqual([2, 1]);
    expect(ends[0].objects[0]).toMatchObject({ geometry: 'torus', material: 'gold', scale: 2.5 });
  });

  test('a range that it chose does not follow the thumb', () => {
    show(<SceneSlider path="objects.1.position.0" />);
    slide(1);
    expect(screen.getByRole('slider').max).toBe('100');
  });

  test('an azimuth stays on the turn and at the end where it was left', () => {
    show(<SceneSlider path="lights.key.azimuth" min={0} max={360} />);
    for (const angle of [270, 360, 0, 181]) {
      slide(angle);
      expect(shown()).toBe(angle);
    }
  });

  test('holds a number of the author’s own, with no scene', () => {
    const onChange = vi.fn();
    render(<SceneSlider label="Count" defaultValue={3} min={1} max={9} step={1} onChange={onChange} />);
    slide(5);
    expect(onChange.mock.calls).toEqual([[5]]);
    expect(shown()).toBe(5);
  });

  test.each([
    [{ path: 'lights.key.intensty' }, 'did you mean "intensity"?'],
    [{ path: 'shading.model' }, '"blinn" is not a number'],
    [{ path: 'camera.position' }, 'such as "camera.position.0"'],
    [{ path: 'lights.key.cutoff' }, 'there is no cutoff here'],
    [{}, 'path: expected a path'],
    [{ path: 'camera.fov', min: 90, max: 10 }, 'min: 90 is not below max'],
    [{ path: 'camera.fov', max: '90' }, 'max: expected'],
    [{ path: 'camera.fov', step: 0 }, 'step: expected'],
    [{ path: 'camera.fov', duration: -1 }, 'duration: expected'],
  ])('%j is reported in place', (props, message) => {
    const { changes } = show(<SceneSlider {...props} play />);
    frames(3);
    expect(screen.getByRole('alert')).toHaveTextContent(message);
    expect(changes).toEqual([]);
  });

  test('a value that the scene refuses is reported until the next good one', () => {
    show(<SceneSlider path="lights.key.intensity" min={-1} />);
    slide(-0.5);
    expect(screen.getByRole('alert')).toHaveTextContent('lights[0].intensity');
    slide(2);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('may stand in a paragraph, as a row too', () => {
    const html = renderToString(<SceneSlider defaultValue={1} play />);
    expect(html).toMatch(/^<span/);
    expect(html).not.toMatch(/<div|style=/);
  });
});

describe('play', () => {
  const fov = <SceneSlider path="camera.fov" min={20} max={60} duration={0.8} play labels={{ pause: 'Halt' }} />;

  test('a light circles at a steady pace and distance, and the run is one gesture', () => {
    const { changes, ends } = show(<SceneSlider path="lights.key.azimuth" duration={0.64} play />);
    frames(50);
    const azimuths = changes.map(
      ({
        lights: [
          {
            position: [x, y, z],
          },
        ],
      }) => {
        expect(Math.hypot(x, y, z)).toBeCloseTo(4, 6);
        return (Math.atan2(x, z) * 180) / Math.PI;
      },
    );
    azimuths.slice(1).forEach((angle, i) => expect((angle - azimuths[i] + 360) % 360).toBeCloseTo(9, 0));
    expect(ends).toEqual([]);
    press('Pause Azimuth');
    frames(5);
    expect(changes).toHaveLength(50);
    expect(ends).toEqual([changes.at(-1)]);
    press('Play Azimuth');
    frames(1);
    expect(changes).toHaveLength(51);
  });

  test('any other range goes back and forth', () => {
    const { changes } = show(fov);
    frames(100);
    const values = changes.map(({ camera }) => camera.fov);
    expect(Math.max(...values)).toBeCloseTo(60, -0.3);
    expect(Math.min(...values)).toBeCloseTo(20, -0.3);
    values.slice(1).forEach((value, i) => expect(Math.abs(value - values[i])).toBeLessThan(0.9));
  });

  test('a count visits each whole number', () => {
    const { changes } = show(<SceneSlider path="shading.bands" min={2} max={5} duration={0.5} play />);
    frames(60);
    expect(changes.map(({ shading }) => shading.bands)).toEqual([5, 4, 3, 2, 3, 4]);
  });

  test('carries on from a value that something else has set, and stops for the reader', () => {
    function Jump() {
      const { edit } = useLighting();
      return <button onClick={() => edit({ 'camera.fov': 30 })}>jump</button>;
    }
    show(
      <>
        {fov}
        <Jump />
      </>,
    );
    frames(15);
    press('jump');
    frames(1);
    expect(shown()).toBe(30.8);
    slide(25);
    frames(5);
    expect(shown()).toBe(25);
  });

  test('rests in a hidden tab', () => {
    const { changes } = show(fov);
    const hidden = vi.spyOn(document, 'hidden', 'get');
    for (const [isHidden, count] of [
      [true, 0],
      [false, 5],
    ]) {
      hidden.mockReturnValue(isHidden);
      fireEvent(document, new Event('visibilitychange'));
      frames(5);
      expect(changes).toHaveLength(count);
    }
  });

  test('pinLighting takes it back to its start, and holds it there', () => {
    show(fov);
    frames(5);
    let unpin;
    act(() => void (unpin = pinLighting()));
    frames(5);
    expect(shown()).toBe(40);
    unpin();
    frames(5);
    expect(shown()).toBeCloseTo(44, 0);
  });

  test('under reduced motion it waits to be asked', () => {
    askForCalm();
    const { changes } = show(fov);
    frames(5);
    expect(changes).toEqual([]);
    press('Play Field of view');
    frames(5);
    expect(changes).toHaveLength(5);
    expect(screen.getByRole('button')).toHaveAccessibleName('Halt');
  });

  test('rests inside data-lw-still', () => {
    const { changes } = show(<div data-lw-still>{fov}</div>);
    frames(5);
    expect(changes).toEqual([]);
  });

  test('leaves no frame behind', () => {
    show(fov).unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('SceneButton', () => {
  const isPressed = (name) => screen.getByRole('button', { name }).getAttribute('aria-pressed') === 'true';

  test('eases numbers, vectors and colours, sets names at once, and is one gesture', () => {
    const edits = {
      'camera.fov': 80,
      'objects.0.scale': [1, 3, 1],
      background: 'white',
      'shading.model': 'toon',
      'shading.bands': 8,
    };
    const { changes, ends } = show(<SceneButton edits={edits}>go</SceneButton>);
    press('go');
    frames(16);
    const { camera, objects, background, shading } = changes.at(-1);
    expect(changes[0].shading.model).toBe('toon');
    expect([camera.fov / 60, objects[0].scale[1] / 2, background[0] / 0.55, shading.bands / 6]).toEqual(
      Array(4).fill(expect.closeTo(1, 0.8)),
    );
    expect(isPressed('go')).toBe(false);
    frames(30);
    expect(ends).toMatchObject([
      { camera: { fov: 80 }, background: 'white', objects: [{ geometry: 'torus', material: 'gold' }, {}] },
    ]);
    expect(isPressed('go')).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('is pressed while the scene matches, however that is written', () => {
    const edits = {
      'objects.1.material.diffuse': [1, 0, 0],
      'lights.key.azimuth': 360,
      'objects.0.scale': [1, 1, 1],
      'camera.fov': 40,
    };
    show(
      <>
        <SceneButton edits={edits}>same</SceneButton>
        <SceneSlider path="camera.fov" />
      </>,
    );
    expect(isPressed('same')).toBe(true);
    slide(41);
    expect(isPressed('same')).toBe(false);
  });

  test('an azimuth takes the short way, and a later phrase takes over', () => {
    const { changes, ends } = show(
      [270, 45].map((to) => (
        <SceneButton key={to} edits={{ 'lights.key.azimuth': to }}>
          {to}
        </SceneButton>
      )),
    );
    press('270');
    frames(20);
    expect(changes.every(({ lights }) => lights[0].position[0] < 0)).toBe(true);
    press('45');
    frames(40);
    expect([isPressed('270'), isPressed('45'), ends.length]).toEqual([false, true, 1]);
  });

  test.each([
    ['with no number to move', () => {}, { 'objects.0.material': 'jade' }],
    ['under reduced motion', askForCalm, { 'camera.fov': 80 }],
    ['under pinLighting', () => onTestFinished(pinLighting()), { 'camera.fov': 80 }],
  ])('arrives at once %s', (_, prepare, edits) => {
    prepare();
    const { changes, ends } = show(<SceneButton edits={edits}>go</SceneButton>);
    press('go');
    expect([changes.length, ends.length, isPressed('go')]).toEqual([1, 1, true]);
  });

  test('bad edits are reported before any press, and the phrase stays', () => {
    const { changes } = show(<SceneButton edits={{ 'shading.model': 'tonn' }}>go</SceneButton>);
    expect(screen.getByRole('alert')).toHaveTextContent('did you mean "toon"?');
    press('go');
    expect(changes).toEqual([]);
  });
});

test.each([<SceneSlider path="camera.fov" />, <SceneButton edits={{}} />])(
  'with no scene, a block says so',
  (block) => {
    render(block);
    expect(screen.getByRole('alert')).toHaveTextContent('inside a provider, or give it a sceneId');
  },
);

describe('a poster, where there is no WebGL2', () => {
  const poster = () => document.querySelector('img');

  test('stands in under the picture’s description, unless it fails to load', () => {
    render(<LightingCanvas poster="lamp.png" />);
    expect(poster()).toHaveAttribute('src', 'lamp.png');
    expect(screen.getByRole('img')).toHaveAccessibleName(/a teapot/);
    expect(screen.queryByText(/needs WebGL2/)).toBeNull();
    fireEvent.error(poster());
    expect(poster()).toBeNull();
    expect(screen.getByText(/needs WebGL2/)).toBeVisible();
  });

  test('gives way to the author’s fallback', () => {
    render(<LightingCanvas poster="lamp.png" fallback="Sorry" />);
    expect(poster()).toBeNull();
    expect(screen.getByText('Sorry')).toBeVisible();
  });
});
