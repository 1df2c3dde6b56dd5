import type { ReactElement } from 'react';
import { LightController, ShadingModeToggle } from '../../index';
import { Exercise } from '../parts/Exercise';
import { Bench } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { ball, clay } from '../parts/scenes';
import { WorkedExample } from '../parts/WorkedExample';

export const TwoTerms = (): ReactElement => (
  <Bench width={400} scene={{ ...ball(clay), ambient: [0.25, 0.25, 0.25] }}>
    <ShadingModeToggle interpolations={false} models={false} terms={['ambient', 'diffuse']} />
    <LightController light="lamp" fields={['color', 'intensity', 'sceneAmbient']} />
  </Bench>
);

export const Example = (): ReactElement => <WorkedExample />;

export const Text = (): ReactElement => (
  <>
    <p>
      A matte surface, such as chalk or clay, scatters light so thoroughly that it looks equally bright from every side.
      What matters is how much light lands on it. A beam that arrives at a slant is spread over more surface, and each
      part gets less, by the cosine of the angle. This is Lambert's law, and it gives the <strong>diffuse</strong> term:
    </p>
    <Equation is="diffuse = k_d L_d max(n·l, 0)" />
    <p>
      Here <M>L_d</M> is the light's colour, and <M>k_d</M> is the share of it that the material reflects. Each is three
      numbers, and red, green and blue are worked out separately. Where <M>n·l</M> is negative, the light is behind the
      surface and gives nothing.
    </p>
    <p>
      That would leave half of a ball black. In a real room the dark side is lit by walls and floor. The{' '}
      <strong>ambient</strong> term stands in for all of that with one constant, the same at every point:
    </p>
    <Equation is="ambient = k_a L_a" />
    <Figure caption="Ambient light alone gives a disc. Drag the small handle to move the lamp.">
      <TwoTerms />
    </Figure>

    <Heading>A worked example</Heading>
    <p>
      Take the point <M>(1, 2, 0)</M> on a level surface, so that <M>n</M> is <M>(0, 1, 0)</M>. The material has{' '}
      <M>k_a = k_d = (0.1, 0.8, 0.3)</M>. The ambient light is 0.1, and a lamp at <M>(4, 5, 0)</M> has the colour{' '}
      <M>(0.8, 0.8, 0.5)</M>.
    </p>
    <p>
      The way from the point to the lamp is <M>(3, 3, 0)</M>. Divided by its length, that is{' '}
      <M>l = (0.707, 0.707, 0)</M>, so <M>n·l</M> is 0.707. In the green channel, the ambient term is 0.8 × 0.1 = 0.08
      and the diffuse term is 0.8 × 0.8 × 0.707 = 0.453.
    </p>
    <Figure caption="The ring marks the point. Change any number, and the table follows.">
      <Example />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Predict the diffuse term with the lamp straight overhead, then set its x to 1. Start again, and get the same
      result by tilting the surface. Last, orbit the picture: why does no number change?
    </p>

    <Heading>Write it</Heading>
    <p>
      Now put both terms into a fragment shader. It gets the point's position and its blended normal from the
      rasteriser, and the light and the material as <strong>uniforms</strong>, which are the same for every pixel.
    </p>
    <Figure caption="When the difference is black, the two pictures agree.">
      <Exercise task="diffuse" />
    </Figure>
  </>
);
