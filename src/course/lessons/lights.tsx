import { useState, type ReactElement } from 'react';
import {
  AttenuationPlot,
  LightController,
  LightingCanvas,
  LightingProvider,
  SceneSlider,
  type Light,
  type Material,
  type Scene,
  type Shading,
  type Vec3,
} from '../../index';
import { Exercise } from '../parts/Exercise';
import { Bench, Gallery } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { ball, floor } from '../parts/scenes';
import { Steps } from '../parts/Steps';

const position: Vec3 = [-0.5, 1.2, 0];

export const FourKinds = (): ReactElement => (
  <Gallery
    width={177}
    columns={4}
    scenes={{
      Directional: floor([{ type: 'directional', direction: [1, -1, -0.5] }]),
      Point: floor([{ type: 'point', position }]),
      Spot: floor([{ type: 'spot', position, direction: [0.4, -1, 0.1], cutoff: 42, softness: 0.2 }]),
      Area: floor([{ type: 'area', position, direction: [0, -1, 0], width: 3.5, height: 0.5 }]),
    }}
  />
);

export function Homogeneous(): ReactElement {
  const [w, setW] = useState(1);
  const [x, y, z] = [-0.8, 0.8, 0.4];
  const place: Vec3 = [x / w, y / w, z / w];
  const light: Light = w ? { type: 'point', position: place } : { type: 'directional', direction: [-x, -y, -z] };
  return (
    <div className="lw-lesson-aside">
      <LightingCanvas scene={floor([light])} handles={false} />
      <div className="lw-lesson-column">
        <Steps
          digits={2}
          rows={[
            ['light', [x, y, z, w]],
            ['kind', light.type],
            ['position', w ? place : 'at infinity'],
          ]}
        />
        <SceneSlider label="w" min={0} max={1} step={0.05} value={w} onChange={setW} />
      </div>
    </div>
  );
}

export const Falloff = (): ReactElement => (
  <LightingProvider
    defaultScene={floor([
      { id: 'lamp', type: 'point', position, intensity: 1.8, attenuation: { linear: 0.2, quadratic: 0.3 } },
    ])}
  >
    <Bench
      width={364}
      picture={
        <>
          <LightingCanvas />
          <LightController light="lamp" fields={['intensity', 'attenuation']} />
        </>
      }
    >
      <AttenuationPlot range={6} />
    </Bench>
  </LightingProvider>
);

const ring = (count: number): Light[] =>
  Array.from({ length: count }, (_, i) => ({
    type: 'point',
    position: [2.6 * Math.sin((2 * Math.PI * i) / count), 2.6 * Math.cos((2 * Math.PI * i) / count), 2.8],
    color: `hsl(${Math.round((360 * i) / count)}, 90%, 65%)`,
    intensity: 0.4,
  }));

const pearl: Material = { diffuse: [0.6, 0.6, 0.6], specular: [1, 1, 1], shininess: 400 };

export function ManyLights(): ReactElement {
  const [count, setCount] = useState(8);
  const lit = (overflow: Shading['overflow']): Scene => ({
    ...ball(pearl),
    lights: ring(count),
    shading: { overflow },
  });
  return (
    <div className="lw-lesson-column">
      <Gallery width={240} scenes={{ Clamped: lit('clamp'), 'Above 1': lit('mark'), Compressed: lit('compress') }} />
      <SceneSlider label="Lights" min={1} max={32} step={1} value={count} onChange={setCount} />
    </div>
  );
}

export const Text = (): ReactElement => (
  <>
    <p>
      To the equation, a light is a direction <M>l</M> and a strength. The kinds of light differ only in how they supply
      those two.
    </p>
    <ul>
      <li>
        A <strong>directional</strong> light is so far away, like the sun, that <M>l</M> is the same everywhere. A flat
        floor gets one even diffuse colour.
      </li>
      <li>
        A <strong>point</strong> light has a position, so <M>l</M> changes from place to place.
      </li>
      <li>
        A <strong>spot</strong> light is a point light confined to a cone. The cutoff is the angle from its axis to its
        edge, and an exponent can concentrate it near the axis.
      </li>
      <li>
        An <strong>area</strong> light is a rectangle, treated here as the average of 64 point lights.
      </li>
    </ul>
    <Figure caption="One scene under each kind. Shadows have to wait for a later lesson.">
      <FourKinds />
    </Figure>

    <Heading>A position or a direction</Heading>
    <p>
      OpenGL keeps the first two kinds in one vector of four numbers, <M>(x, y, z, w)</M>. These{' '}
      <strong>homogeneous coordinates</strong> stand for the point <M>(x/w, y/w, z/w)</M>. With <strong>w = 1</strong>{' '}
      the light is at <M>(x, y, z)</M>. As w shrinks it moves away along the same line, and at <strong>w = 0</strong> it
      is infinitely far off: only the direction towards it is left. One formula serves both, at a surface point p:
    </p>
    <Equation is="l = normalise((x, y, z) − w p)" />
    <Figure caption="Slide w from 1 to 0, and the pool of light spreads until the floor is even.">
      <Homogeneous />
    </Figure>
    <p>A matrix's translation is multiplied by w too, so it moves a position and leaves a direction alone.</p>

    <Heading>Attenuation</Heading>
    <p>
      At distance d, a point's light is spread over a sphere whose area grows as d², so it weakens as 1/d². With only
      direct light and a screen's narrow range, that looks harsh: glaring nearby, and black a little way off. The
      classic model lets you mix in gentler terms:
    </p>
    <Equation is="A = 1 / (constant + linear·d + quadratic·d²)" />
    <Figure caption="The factor A multiplies the light's diffuse and specular terms, and leaves ambient light alone.">
      <Falloff />
    </Figure>

    <Heading>Many lights</Heading>
    <p>
      Light adds. Each light contributes its own diffuse and specular terms, so the cost is the number of lights times
      the number of points shaded. At 1920 × 1080, lighting every pixel takes two million evaluations for each light, in
      every frame. Fixed-function OpenGL promised only eight lights; this library takes 256, and an area light costs as
      much as 64.
    </p>
    <p>
      Sums can pass 1, which a screen cannot show. <strong>Clamping</strong> each channel flattens the shading, and
      shifts the hue: the orange <M>(2, 1, 0)</M> becomes the yellow <M>(1, 1, 0)</M>. You can dim the lights, or{' '}
      <strong>compress</strong> the top of the range so that brighter still looks a little brighter.
    </p>
    <Figure caption="A ring of coloured lamps. Magenta marks each pixel that overflows.">
      <ManyLights />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Choose the inverse square, and try to light the floor's corners without burning out its middle. Then find the
      largest number of lamps at which only the highlights overflow.
    </p>

    <Heading>Write it</Heading>
    <p>
      First make the lamp fade with distance, and then confine it to a cone. In both, decide which of the three terms
      the new factor belongs on.
    </p>
    <Figure caption="Compare a pixel near the lamp with one far from it.">
      <Exercise task="attenuation" />
    </Figure>
    <Figure caption="Click just inside the edge of the cone, and just outside it.">
      <Exercise task="spot" />
    </Figure>
  </>
);
