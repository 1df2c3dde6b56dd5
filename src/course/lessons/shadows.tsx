import { useState, type ReactElement } from 'react';
import {
  LightController,
  LightingCanvas,
  LightingProvider,
  SceneSlider,
  ShadingModeToggle,
  type Scene,
} from '../../index';
import { Bench, Gallery } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { cornellBox, penumbraScene, stillLife } from '../parts/sets';

export const Shadows = (): ReactElement => (
  <Bench width={400} scene={stillLife([{ id: 'sun', type: 'directional', direction: [1, -1.3, -0.4] }])}>
    <ShadingModeToggle interpolations={false} models={false} shadows />
    <LightController light="sun" fields={['azimuth', 'elevation']} />
  </Bench>
);

export const Penumbra = (): ReactElement => (
  <LightingProvider defaultScene={penumbraScene}>
    <Bench width={400} picture={<LightingCanvas pixelRatio={1} />}>
      <LightController light="panel" fields={['width', 'height']} />
    </Bench>
  </LightingProvider>
);

const box: Scene = { ...cornellBox, lights: [{ type: 'point', position: [0, 0.6, 0.45], intensity: 0.65 }] };

export function Bounces(): ReactElement {
  const [bounces, setBounces] = useState(3);
  return (
    <div className="lw-lesson-column lw-lesson-narrow">
      <Gallery
        width={254}
        pixelRatio={1}
        style={{ aspectRatio: 1 }}
        scenes={{
          Local: { ...box, shading: { shadows: true } },
          Global: { ...box, shading: { illumination: 'global', bounces, samples: 32 } },
        }}
      />
      <SceneSlider label="Bounces" min={0} max={5} step={1} value={bounces} onChange={setBounces} />
    </div>
  );
}

export const Text = (): ReactElement => (
  <>
    <p>
      Our equation is <strong>local</strong>: it knows one point, the lights and the eye, and nothing of other objects.
      Light passes through a teapot and lands on the floor as if the teapot were not there. A <strong>shadow</strong>{' '}
      needs one more factor on each light's diffuse and specular terms, the visibility V: 1 if the point can see the
      light, and 0 if not.
    </p>
    <p>
      A <strong>shadow map</strong> finds V with the depth buffer of the first lesson. Draw the scene from the light,
      and keep the depths. A point that is farther from the light than the depth stored for its direction has something
      in the way.
    </p>
    <Figure caption="Without shadows, it is hard to say whether anything touches the floor.">
      <Shadows />
    </Figure>

    <Heading>Umbra and penumbra</Heading>
    <p>
      A point light is either seen or hidden, so its shadows are hard. A light with some size can be partly hidden, and
      V becomes the share of it that shows. In the <strong>umbra</strong> none of the light is seen. In the{' '}
      <strong>penumbra</strong> round it, some is. The penumbra widens as the light grows, and as the object moves away
      from the surface.
    </p>
    <Figure caption="A ball under a rectangle of light.">
      <Penumbra />
    </Figure>

    <Heading>Local against global</Heading>
    <p>
      Real light does not stop at the first surface. It scatters on to others, and takes on their colours as it goes.{' '}
      <strong>Global illumination</strong> follows it. A path tracer sends rays from each pixel, lets them bounce at
      random, and averages the light they find. The randomness shows as grain, which halves for every four times as many
      samples.
    </p>
    <Figure caption="A room after the Cornell box, with no ambient light. The global picture takes 32 samples for each pixel.">
      <Bounces />
    </Figure>
    <p>
      The shadows fill in, and the walls tint the boxes red and green. This is the light that the ambient term replaced
      with one constant. The local model gives that up so that each point can be shaded on its own, which is what makes
      it fast.
    </p>

    <Heading>The rendering equation</Heading>
    <p>
      James Kajiya put all of this in one line in 1986. The <strong>rendering equation</strong> says that the light
      leaving a point towards the eye is what the point emits, plus what it reflects of the light that arrives from
      every direction <M>l</M> above it:
    </p>
    <Equation is="L_out (v) = L_emitted (v) + ∫ f(l, v) L_in (l) (n·l) dω" />
    <p>
      The function f is the material: how much of the light from <M>l</M> it sends along <M>v</M>. The hard part is{' '}
      <M>L_in</M>, which is some other point's <M>L_out</M>, so the unknown stands on both sides. A path tracer
      estimates the integral with one random direction at each bounce. The local model keeps only the directions of the
      lamps, which turns the integral into a short sum, and calls the rest ambient.
    </p>

    <Heading>Try it</Heading>
    <p>
      Enlarge the rectangle until the umbra vanishes. Then set the bounces to 0, compare the two rooms, and add them
      back one at a time. Which one changes most?
    </p>
  </>
);
