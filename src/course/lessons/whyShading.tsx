import { useState, type ReactElement } from 'react';
import { LightingCanvas, LightingProvider, SceneSlider, type Scene, type Shading } from '../../index';
import { Figures, Labelled } from '../parts/layout';
import { Figure, Heading } from '../parts/prose';
import { clay } from '../parts/scenes';

const group: Scene = {
  objects: [
    { geometry: 'sphere', material: clay, scale: 0.75, position: [-0.7, -0.1, 0.7] },
    { geometry: 'cube', material: clay, scale: 0.8, position: [0.75, 0, -0.3], rotation: [0, 35, 0] },
    { geometry: 'torus', material: clay, scale: 0.75, position: [-0.3, 0.4, -1.4], rotation: [70, 0, 0] },
  ],
  lights: [{ type: 'directional', direction: [0.6, -0.8, -0.7], intensity: 0.9 }],
  ambient: [0.22, 0.22, 0.25],
};

const Views = ({ views }: { views: Record<string, Shading['view']> }): ReactElement => (
  <LightingProvider defaultScene={group}>
    <Figures width={366} columns={2}>
      {Object.entries(views).map(([caption, view]) => (
        <Labelled key={caption} caption={caption}>
          <LightingCanvas shading={{ view }} handles={false} />
        </Labelled>
      ))}
    </Figures>
  </LightingProvider>
);

export const UnlitAndLit = (): ReactElement => <Views views={{ Unlit: 'unlit', Lit: 'lit' }} />;

export const Depth = (): ReactElement => (
  <Views views={{ 'The depth buffer': 'depth', 'What it lets through': 'lit' }} />
);

export function StereoPair(): ReactElement {
  const [gap, setGap] = useState(0.3);
  return (
    <div className="lw-lesson-column lw-lesson-narrow">
      <div className="lw-lesson-pair">
        {[-gap / 2, gap / 2].map((x, i) => (
          <LightingCanvas
            key={i}
            aria-label={`The ${i ? 'right' : 'left'} picture of a stereo pair`}
            scene={{ ...group, camera: { position: [x, 1.7, 5.2], target: [0, 0.05, 0], fov: 38 } }}
            orbit={false}
            handles={false}
            style={{ aspectRatio: 1 }}
          />
        ))}
      </div>
      <SceneSlider label="Between the eyes" min={-0.6} max={0.6} step={0.05} value={gap} onChange={setGap} />
    </div>
  );
}

export const Text = (): ReactElement => (
  <>
    <p>
      Paint every pixel of a ball with the ball's colour and you get a disc. The outline is right, but nothing says that
      the middle is nearer than the rim. A real ball is never one colour: each part of it faces the light at a different
      angle, and sends a different amount to your eye. <strong>Shading</strong> computes that amount, and your eye reads
      the shape back out of it.
    </p>
    <Figure caption="The same three objects, in the same clay. Drag either picture, or focus it and use the arrow keys.">
      <UnlitAndLit />
    </Figure>

    <Heading>What is in front</Heading>
    <p>
      Before a pixel can be shaded, the renderer must know which surface it shows. It keeps a{' '}
      <strong>depth buffer</strong>: for each pixel, the depth of the nearest surface drawn there so far. A new surface
      replaces the pixel only if it is nearer. Hidden surfaces lose that comparison, so opaque objects can be drawn in
      any order, and can even pass through each other.
    </p>
    <Figure caption="Near is white and far is black. Depth tells the objects apart, but shows little of their form.">
      <Depth />
    </Figure>

    <Heading>Two eyes</Heading>
    <p>
      One object hiding another is a cue to depth, and so are perspective and shading. A fourth needs two pictures. Your
      eyes see the world from slightly different places, and the nearer a thing is, the more it shifts against the
      background from one view to the other. Render the scene twice, with the camera moved sideways, and you have a{' '}
      <strong>stereo pair</strong>.
    </p>
    <Figure caption="Look through the screen until the two pictures merge. If crossing your eyes is easier, make the distance negative.">
      <StereoPair />
    </Figure>
    <p>
      The rest of this course is about one picture and one question: given a point, a material, some lights and an eye,
      what colour is the point?
    </p>

    <Heading>Try it</Heading>
    <p>
      Look only at the unlit picture, and orbit until the ball overlaps the cube. Decide which is in front, then check
      against the lit one.
    </p>
  </>
);
