import type { ReactElement } from 'react';
import { TermBreakdown, type Scene } from '../../index';
import { DiagramAndBall } from '../parts/DiagramAndBall';
import { Exercise } from '../parts/Exercise';
import { Gallery } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { ball, glaze } from '../parts/scenes';
import { WorkedExample } from '../parts/WorkedExample';

export const MirrorDirection = (): ReactElement => <DiagramAndBall model="phong" vectors={['n', 'l', 'v', 'r']} />;

const phong = (shininess: number): Scene => ({ ...ball({ ...glaze, shininess }), shading: { model: 'phong' } });

export const ThreeTerms = (): ReactElement => (
  <div className="lw-lesson-column">
    <TermBreakdown defaultScene={phong(30)} handles={false} />
  </div>
);

export const Shininess = (): ReactElement => (
  <Gallery
    width={177}
    columns={4}
    scenes={Object.fromEntries([10, 30, 90, 270].map((exponent) => [`α = ${exponent}`, phong(exponent)]))}
  />
);

export const Example = (): ReactElement => <WorkedExample highlights />;

export const Text = (): ReactElement => (
  <>
    <p>
      A mirror sends light in a single direction <M>r</M>, as far from the normal as <M>l</M> but on the other side. A
      glossy surface sends it in a narrow bundle round that direction. You see a <strong>highlight</strong> wherever{' '}
      <M>v</M>, the unit vector to your eye, lies inside the bundle. Unlike diffuse light, it moves when you do.
    </p>
    <Equation is="r = 2 (n·l) n − l" />
    <Figure caption="Drag the eye towards the mirror direction, and the second dot product climbs to 1.">
      <MirrorDirection />
    </Figure>
    <p>
      Bui Tuong Phong's model of 1975 raises that cosine to a power, so that it falls away quickly. The result is the{' '}
      <strong>specular</strong> term, which is added to the other two:
    </p>
    <Equation is="specular = k_s L_s max(r·v, 0)^α" />
    <Figure caption="Orbit, and watch which term slides over the surface.">
      <ThreeTerms />
    </Figure>

    <Heading>Shininess</Heading>
    <p>
      The exponent α is the <strong>shininess</strong>. It sets the highlight's size, and leaves its peak alone. At α =
      10 the term has halved when the eye is 21° from <M>r</M>. At 30 that takes 12°, at 90 it takes 7°, and at 270 only
      4°. We read a small highlight as a smooth surface.
    </p>
    <Figure caption="Each step triples the exponent, and leaves the highlight about a third of its area.">
      <Shininess />
    </Figure>

    <Heading>The example, continued</Heading>
    <p>
      Give the previous lesson's surface <M>k_s</M> = 1 and α = 20, and put the eye at <M>(−4, 3, 0)</M>. The way to the
      eye is <M>(−5, 1, 0)</M>, so <M>v = (−0.981, 0.196, 0)</M>. The mirror direction is <M>r = (−0.707, 0.707, 0)</M>,
      and <M>r·v</M> is 0.832. That sounds close to 1, but <M>0.832^20</M> is only 0.025: the eye has missed the
      highlight.
    </p>
    <Figure caption="The picture is taken from the example's eye, so orbiting moves it. The last three rows belong to the next lesson.">
      <Example />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Bring the highlight onto the ring in three ways, starting again each time: move the eye, move the lamp, tilt the
      surface. The eye starts 34° from <M>r</M>. Why is a tilt of 17° enough?
    </p>

    <Heading>Write it</Heading>
    <p>
      Add Phong's highlight to the other two terms. Mind which way each vector points, and what should happen when the
      light is behind the surface.
    </p>
    <Figure caption="Orbit to the dark side too: some mistakes show only there.">
      <Exercise task="phong" />
    </Figure>
  </>
);
