import type { ReactElement } from 'react';
import {
  LightingCanvas,
  LightingProvider,
  ShadingCompare,
  ShadingModeToggle,
  ShapePicker,
  type Interpolation,
  type Scene,
} from '../../index';
import { Exercise } from '../parts/Exercise';
import { Bench, Figures, Gallery, Labelled } from '../parts/layout';
import { M } from '../parts/M';
import { Figure, Heading } from '../parts/prose';
import { ball, clay, glaze, lamp } from '../parts/scenes';

const coarse = ball(glaze, { geometry: { type: 'sphere', segments: 16 } });

export const ThreeWays = (): ReactElement => (
  <LightingProvider defaultScene={coarse}>
    <div className="lw-lesson-column">
      <Figures width={240}>
        {(['flat', 'gouraud', 'phong'] as const).map((interpolation, i) => (
          <Labelled key={interpolation} caption={['Flat', 'Gouraud', 'Phong'][i]}>
            <LightingCanvas shading={{ interpolation }} handles={false} />
          </Labelled>
        ))}
      </Figures>
      <ShapePicker fields={['segments']} />
    </div>
  </LightingProvider>
);

const column = (interpolation: Interpolation): Scene => ({
  objects: [{ geometry: { type: 'cylinder', segments: 24 }, material: { diffuse: 'white' }, scale: [3, 3, 3] }],
  lights: [{ type: 'directional', direction: [1, 0, -0.45], intensity: 0.8 }],
  ambient: [0.15, 0.15, 0.15],
  camera: { position: [0, 0, 8], target: [0, 0, 0], fov: 16, projection: 'orthographic' },
  shading: { interpolation, model: 'lambert' },
});

export const MachBands = (): ReactElement => (
  <Gallery
    width={366}
    columns={2}
    orbit={false}
    style={{ aspectRatio: 2 }}
    scenes={{ Flat: column('flat'), Gouraud: column('gouraud') }}
  />
);

export const LostHighlight = (): ReactElement => (
  <div className="lw-lesson-column lw-lesson-narrow">
    <ShadingCompare
      defaultScene={{
        objects: [
          {
            geometry: { type: 'plane', segments: 3 },
            material: { ...glaze, shininess: 200 },
            rotation: [90, 0, 0],
            scale: 1.4,
            overlays: { wireframe: true },
          },
        ],
        lights: [{ type: 'point', position: [0, 0.12, 1] }],
        camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
      }}
      handles={false}
    />
  </div>
);

export const Toon = (): ReactElement => (
  <Bench
    width={400}
    scene={{
      objects: [{ material: { ...clay, specular: [0.6, 0.6, 0.6], shininess: 80 } }],
      lights: [{ ...lamp, position: [-1.1, 1.45, 2.3], intensity: 0.85 }],
      shading: { model: 'toon', bands: 3 },
    }}
  >
    <ShadingModeToggle />
  </Bench>
);

export const Text = (): ReactElement => (
  <>
    <p>So far we have asked what the equation is. A separate question is where to evaluate it.</p>
    <ul>
      <li>
        <strong>Flat</strong> shading evaluates it once for each face, with the face's normal.
      </li>
      <li>
        <strong>Gouraud</strong> shading evaluates it at each vertex, and interpolates the colours across the face.
      </li>
      <li>
        <strong>Phong</strong> shading interpolates the normal, makes it a unit vector again, and evaluates the equation
        at every pixel.
      </li>
    </ul>
    <p>Phong's name is on both a reflection model and an interpolation, but either can be used without the other.</p>
    <Figure caption="One mesh, three ways. None of them can smooth the outline.">
      <ThreeWays />
    </Figure>

    <Heading>Mach bands</Heading>
    <p>
      Facets stand out more than their colours warrant, because the eye exaggerates edges. Each strip in the flat
      picture below is one even grey, yet it seems lighter beside its darker neighbour and darker beside its lighter
      one. These are <strong>Mach bands</strong>. Gouraud shading removes the steps, but faint lines can remain where
      the slope of the brightness changes.
    </p>
    <Figure caption="Part of a cylinder with 24 sides. Cover a strip's neighbours, and it turns even.">
      <MachBands />
    </Figure>

    <Heading>The lost highlight</Heading>
    <p>
      Interpolation never gives a value brighter than the brightest corner. If a highlight falls between the vertices,
      Gouraud shading misses it. If it falls on one, it is smeared over every face that meets there. On a moving object,
      the highlight flickers.
    </p>
    <Figure caption="A highlight in the middle of a face. Drag the divider, and orbit to move the highlight onto a vertex.">
      <LostHighlight />
    </Figure>

    <Heading>Toon shading</Heading>
    <p>
      Steps can also be the aim. <strong>Toon shading</strong> rounds <M>n·l</M> up to one of a few levels, and gives
      the highlight a hard edge. Its bands follow the light and not the mesh, and they need evaluating at each pixel to
      stay crisp.
    </p>
    <Figure caption="Three bands. Every interpolation works with every model.">
      <Toon />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Raise the number of segments until you cannot tell Gouraud from Phong. Then switch the toon teapot to Gouraud, and
      explain what happens to its bands.
    </p>

    <Heading>Write it</Heading>
    <p>
      Gouraud shading is the same equation in another place: move it into the vertex shader, and let the rasteriser
      blend the colour. Toon shading goes back to the fragment shader, and adds the steps.
    </p>
    <Figure caption="A vertex shader's values are shown as the rasteriser blends them at your pixel.">
      <Exercise task="gouraud" />
    </Figure>
    <Figure caption="A band that is one level out shows as a solid patch in the difference.">
      <Exercise task="toon" />
    </Figure>
  </>
);
