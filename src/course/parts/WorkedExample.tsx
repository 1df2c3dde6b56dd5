import { useState, type ReactElement } from 'react';
import {
  LightController,
  LightingCanvas,
  LightingProvider,
  MaterialPicker,
  SceneSlider,
  useLighting,
  type Scene,
  type Vec3,
} from '../../index';
import { shadePoint } from '../../core';
import { radians } from './arithmetic';
import { Bench } from './layout';
import { Steps } from './Steps';

const POINT: Vec3 = [1, 2, 0];

/** The camera is the example's eye, and it looks at the example's point. */
const START: Scene = {
  objects: [
    {
      geometry: 'plane',
      position: POINT,
      scale: [2.2, 1, 1.1],
      material: { diffuse: [0.1, 0.8, 0.3], specular: [1, 1, 1], shininess: 20 },
    },
  ],
  lights: [{ id: 'lamp', type: 'point', position: [4, 5, 0], color: [0.8, 0.8, 0.5] }],
  ambient: [0.1, 0.1, 0.1],
  camera: { position: [-4, 3, 0], target: POINT, fov: 24 },
};

function Worksheet({ highlights, onReset }: { highlights: boolean; onReset(): void }): ReactElement {
  const { scene } = useLighting();
  const [{ material, rotation }] = scene.objects;
  const tilt = radians(rotation[2]);
  const normal: Vec3 = [-Math.sin(tilt), Math.cos(tilt), 0];
  const eye = scene.camera.position;
  const input = { position: POINT, normal, eye, material, lights: scene.lights, ambient: scene.ambient };
  const [matte, phong, blinn] = (['lambert', 'phong', 'blinn'] as const).map((model) =>
    shadePoint({ ...input, model }),
  );
  const [{ l, r, h, nDotL, rDotV, nDotH }] = phong.lights;

  const picture = (
    <>
      <LightingCanvas
        shading={{ model: highlights ? 'phong' : 'lambert' }}
        handles={false}
        style={{ aspectRatio: '400 / 220' }}
      >
        <span className="lw-lesson-point" />
      </LightingCanvas>
      <Steps
        rows={
          highlights
            ? [
                ['eye', eye],
                ['v', phong.v],
                ['r', r],
                ['r·v', rDotV],
                ['Phong specular', phong.specular],
                ['colour', phong.color],
                ['h', h],
                ['n·h', nDotH],
                ['Blinn specular', blinn.specular],
              ]
            : [
                ['n', matte.n],
                ['l', l],
                ['n·l', nDotL],
                ['ambient', matte.ambient],
                ['diffuse', matte.diffuse],
                ['colour', matte.color],
              ]
        }
      />
    </>
  );
  return (
    <Bench width={400} picture={picture}>
      <LightController
        light="lamp"
        fields={highlights ? ['position', 'color'] : ['position', 'color', 'sceneAmbient']}
      />
      <MaterialPicker fields={highlights ? ['specular', 'shininess'] : ['ambient', 'diffuse']} />
      <SceneSlider path="objects.0.rotation.2" label="Tilt" min={-60} max={60} step={1} />
      <button type="button" className="lw-lesson-button" onClick={onReset}>
        Start again
      </button>
    </Bench>
  );
}

/** One point, lit by hand. Every number on show comes from `shadePoint`. */
export function WorkedExample({ highlights = false }: { highlights?: boolean }): ReactElement {
  const [scene, setScene] = useState(START);
  return (
    <LightingProvider scene={scene} onSceneChange={setScene}>
      <Worksheet highlights={highlights} onReset={() => setScene(START)} />
    </LightingProvider>
  );
}
