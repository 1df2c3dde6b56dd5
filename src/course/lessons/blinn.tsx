import { useState, type ReactElement } from 'react';
import {
  LightingCanvas,
  LightingProvider,
  LobePlot,
  MaterialPicker,
  SceneSlider,
  ShadingCompare,
  type Material,
  type ShadingCompareProps,
} from '../../index';
import { DiagramAndBall } from '../parts/DiagramAndBall';
import { Exercise } from '../parts/Exercise';
import { Labelled } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { ball, glaze } from '../parts/scenes';

export const Halfway = (): ReactElement => <DiagramAndBall model="blinn" />;

export const Lobes = (): ReactElement => (
  <LightingProvider defaultScene={ball({ ...glaze, shininess: 20 })}>
    <div className="lw-lesson-aside">
      <LobePlot />
      <div className="lw-lesson-column">
        <Labelled caption="Phong">
          <LightingCanvas shading={{ model: 'phong' }} handles={false} />
        </Labelled>
        <Labelled caption="Blinn">
          <LightingCanvas shading={{ model: 'blinn' }} handles={false} />
        </Labelled>
        <MaterialPicker fields={['shininess']} />
      </div>
    </div>
  </LightingProvider>
);

const side = (model: 'phong' | 'blinn', material: Material, shininess: number): ShadingCompareProps['left'] => ({
  shading: { model },
  material: { ...material, shininess },
  label: `${model === 'phong' ? 'Phong' : 'Blinn'}, α = ${shininess}`,
});

export function MatchingExponents(): ReactElement {
  const [exponent, setExponent] = useState(20);
  return (
    <div className="lw-lesson-column lw-lesson-narrow">
      <ShadingCompare
        defaultScene={{ ...ball(glaze), lights: [{ type: 'point', position: [0, 1.3, 3.4] }] }}
        left={side('phong', glaze, 20)}
        right={side('blinn', glaze, exponent)}
        handles={false}
      />
      <SceneSlider label="Blinn's exponent" min={10} max={160} step={5} value={exponent} onChange={setExponent} />
    </div>
  );
}

const slate: Material = { diffuse: [0.1, 0.12, 0.16], specular: [0.8, 0.75, 0.65] };

export const CutOff = (): ReactElement => (
  <div className="lw-lesson-column lw-lesson-narrow">
    <ShadingCompare
      defaultScene={{
        objects: [{ geometry: 'plane', scale: 30 }],
        lights: [{ type: 'point', position: [0, 0.5, 0] }],
        camera: { position: [0, 2, 5], target: [0, 0, -0.5] },
      }}
      left={side('phong', slate, 0.5)}
      right={side('blinn', slate, 2)}
    />
  </div>
);

export const Text = (): ReactElement => (
  <>
    <p>
      In 1977 Jim Blinn asked the question the other way round: which normal <em>would</em> mirror the light into the
      eye? It is the <strong>halfway vector</strong> <M>h</M>, midway between <M>l</M> and <M>v</M>. If a surface is
      made of tiny mirrors that mostly face along <M>n</M>, then the nearer <M>h</M> is to <M>n</M>, the more of them
      catch the light.
    </p>
    <Equation is="h = normalise(l + v)" />
    <Equation is="specular = k_s L_s max(n·h, 0)^α" />
    <Figure caption="The eye meets the mirror direction just as the halfway vector meets the normal.">
      <Halfway />
    </Figure>

    <Heading>Matching exponents</Heading>
    <p>
      When all the vectors lie in one plane, the angle from <M>n</M> to <M>h</M> is exactly half the angle from <M>r</M>{' '}
      to <M>v</M>. With the same exponent, Blinn's highlight is therefore about twice as wide. In the worked example,
      Phong's factor is 0.025 and Blinn's is 0.416.
    </p>
    <Figure caption="The highlight's strength for each direction of the eye.">
      <Lobes />
    </Figure>
    <p>
      For small angles, <M>cos^α θ</M> depends only on αθ². Half the angle needs{' '}
      <strong>four times the exponent</strong> to give the same value.
    </p>
    <Figure caption="Phong's model on the left, and Blinn's on the right.">
      <MatchingExponents />
    </Figure>

    <Heading>Grazing angles</Heading>
    <p>
      No exponent makes the two agree everywhere. Once the eye is more than 90° from <M>r</M>, Phong's cosine is
      negative and the term is <strong>cut off</strong>. That happens when the light and the eye lean to the same side
      of the normal, by more than 90° between them. A small highlight has faded long before, but a broad one ends in a
      visible edge. Blinn's <M>n·h</M> stays positive for as long as the light and the eye are above the surface.
    </p>
    <Figure caption="A lamp just above a floor, with matched exponents. Phong's highlight stops at a curve; Blinn's fades out.">
      <CutOff />
    </Figure>
    <p>
      The shapes differ too. Looking into a low light, Blinn's highlight draws out into a narrow streak, as the sun does
      on a wet road.
    </p>

    <Heading>Try it</Heading>
    <p>
      Switch the ball to its difference view, and find the exponent that makes it darkest. Then set the plot's shininess
      to 1, lower its light, and find the directions where only Blinn's model gives any light.
    </p>

    <Heading>Write it</Heading>
    <p>Write the highlight again, this time with the halfway vector.</p>
    <Figure caption="Click the highlight, and compare your h with the target's.">
      <Exercise task="blinn" />
    </Figure>
  </>
);
