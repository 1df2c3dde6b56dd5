import type { ReactElement } from 'react';
import { quadricMesh } from '../../core';
import { LightController, MaterialPicker, type SceneObject } from '../../index';
import { Bench } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { clay, floor } from '../parts/scenes';
import { glassScene } from '../parts/sets';

export const Presets = (): ReactElement => (
  <Bench width={400} scene={{ objects: [{ material: 'polished-copper' }] }}>
    <MaterialPicker fields={['presets', 'diffuse', 'specular', 'shininess']} />
  </Bench>
);

export function Emission(): ReactElement {
  const scene = floor([{ id: 'lamp', type: 'point', position: [-1, 2, 1], intensity: 0.35 }]);
  const glowing: SceneObject = {
    geometry: 'sphere',
    material: { ...clay, emission: [0.8, 0.45, 0.1] },
    scale: 0.8,
    position: [0, 0.8, 0],
  };
  return (
    <Bench width={400} scene={{ ...scene, objects: [glowing, ...scene.objects!.slice(1)] }}>
      <MaterialPicker fields={['emission', 'diffuse']} />
      <LightController light="lamp" fields={['enabled', 'intensity']} />
    </Bench>
  );
}

const bowl = quadricMesh({ type: 'paraboloid', radii: [1, 0.6, 1], height: 1.2 });

export const TwoSides = (): ReactElement => (
  <Bench
    width={400}
    scene={{
      objects: [{ geometry: bowl, material: 'jade', backMaterial: 'gold', rotation: [5, 0, -12] }],
      lights: [{ type: 'point', position: [-1.2, 0.5, 2.4] }],
      ambient: [0.5, 0.5, 0.5],
    }}
  >
    <MaterialPicker side="back" fields={['presets', 'diffuse']} labels={{ title: 'Inside' }} />
  </Bench>
);

export const Translucency = (): ReactElement => (
  <Bench width={400} scene={glassScene}>
    <MaterialPicker fields={['diffuse', 'opacity']} />
  </Bench>
);

export const Text = (): ReactElement => (
  <>
    <p>
      A <strong>material</strong> is the surface's half of the equation: the three colours <M>k_a</M>, <M>k_d</M> and{' '}
      <M>k_s</M>, and the shininess α. Those ten numbers go a long way. Plastic reflects its highlight from a clear
      outer layer, so the highlight keeps the light's colour. Metal tints its highlight, and scatters little. Rubber's
      highlight is broad and dull.
    </p>
    <Figure caption="Nineteen presets from McReynolds and Blythe's SIGGRAPH course notes, and five plastics from Mark Kilgard's teapots demo.">
      <Presets />
    </Figure>

    <Heading>Emission</Heading>
    <p>
      <strong>Emission</strong>, <M>k_e</M>, is a colour that the surface has whether or not anything lights it. It is
      simply added, which completes the equation:
    </p>
    <Equation is="colour = k_e + ambient + diffuse + specular" />
    <p>
      An emissive object looks like a lamp, but lights nothing. To fake a glowing bulb, put a point light inside it.
    </p>
    <Figure caption="The floor does not notice the ball.">
      <Emission />
    </Figure>

    <Heading>Two sides</Heading>
    <p>
      An open surface shows its back, where the normal points away from you. Lit as it stands, the inside of a bowl
      would be bright just where the outside is. <strong>Two-sided lighting</strong> reverses <M>n</M> on back faces,
      and can give them a material of their own.
    </p>
    <Figure caption="One sheet of triangles, with a material on each side.">
      <TwoSides />
    </Figure>

    <Heading>Translucency</Heading>
    <p>
      A surface with an <strong>opacity</strong> a below 1 is shaded as usual, then blended with what lies behind it:
    </p>
    <Equation is="pixel = a · surface + (1 − a) · behind" />
    <p>
      What lies behind must be there first, so the depth buffer is no longer enough. Opaque objects are drawn first, and
      translucent faces follow from far to near. Light passes straight through, and nothing is refracted.
    </p>
    <Figure caption="The teapot's far side shows through its near side.">
      <Translucency />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Turn red plastic into a red metal: give the specular colour the diffuse one's hue, then darken the diffuse. Next,
      switch off the lamp over the glowing ball, and see what becomes of its shape.
    </p>
  </>
);
