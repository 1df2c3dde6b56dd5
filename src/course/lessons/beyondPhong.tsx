import { useState, type ReactElement } from 'react';
import {
  LightingCanvas,
  LightingProvider,
  LobePlot,
  MaterialPicker,
  ModelEditor,
  SceneSlider,
  type CustomModel,
  type Material,
  type Scene,
} from '../../index';
import { radians } from '../parts/arithmetic';
import { Figures, Labelled } from '../parts/layout';
import { M } from '../parts/M';
import { Equation, Figure, Heading } from '../parts/prose';
import { ball } from '../parts/scenes';

const Ball = ({ caption, scene }: { caption: string; scene: Scene }): ReactElement => (
  <Labelled caption={caption}>
    <LightingCanvas scene={scene} handles={false} />
  </Labelled>
);

/** A ball under a distant light, this many degrees round from the eye. */
function litFrom(degrees: number, material: Material): Scene {
  const angle = radians(degrees);
  return {
    ...ball(material),
    lights: [{ type: 'directional', direction: [Math.sin(angle), -0.3 * Math.sin(angle), -Math.cos(angle)] }],
  };
}

export const Energy = (): ReactElement => (
  <LightingProvider defaultScene={ball({ diffuse: [0.5, 0.5, 0.5], specular: [0.8, 0.8, 0.8], shininess: 4 })}>
    <div className="lw-lesson-column lw-lesson-narrow">
      <LobePlot models={['lambert', 'phong']} plots={['energy']} />
      <MaterialPicker fields={['shininess']} />
    </div>
  </LightingProvider>
);

const copper: Material = {
  model: 'microfacet',
  ambient: [0.6, 0.3, 0.2],
  diffuse: [0.12, 0.05, 0.03],
  specular: [0.6, 0.32, 0.2],
};

export const Facets = (): ReactElement => (
  <Figures width={232}>
    {[0.2, 0.45, 0.8].map((roughness) => (
      <Ball key={roughness} caption={`Roughness ${roughness}`} scene={ball({ ...copper, roughness })} />
    ))}
  </Figures>
);

export const FacetEnergy = (): ReactElement => (
  <LightingProvider defaultScene={ball({ diffuse: 'black', specular: 'white', shininess: 8, roughness: 0.5 })}>
    <div className="lw-lesson-column lw-lesson-narrow">
      <LobePlot models={['phong', 'microfacet']} plots={['energy']} />
      <MaterialPicker fields={['roughness']} />
    </div>
  </LightingProvider>
);

const paint = { ambient: [0.4, 0.9, 1.9], diffuse: [0.1, 0.25, 0.55] } as const;

export function Fresnel(): ReactElement {
  const [angle, setAngle] = useState(135);
  return (
    <div className="lw-lesson-column lw-lesson-narrow">
      <Figures width={254} columns={2}>
        <Ball caption="Blinn" scene={litFrom(angle, { ...paint, specular: [0.39, 0.39, 0.39], shininess: 110 })} />
        <Ball
          caption="Microfacets"
          scene={litFrom(angle, { ...paint, model: 'microfacet', specular: [0.04, 0.04, 0.04], roughness: 0.4 })}
        />
      </Figures>
      <SceneSlider label="Light's angle" min={0} max={165} step={5} unit="°" value={angle} onChange={setAngle} />
    </div>
  );
}

const dust: Material = { ambient: 'black', diffuse: [0.9, 0.87, 0.8] };

export function Moon(): ReactElement {
  const [roughness, setRoughness] = useState(0.45);
  return (
    <div className="lw-lesson-column lw-lesson-narrow">
      <Figures width={254} columns={2}>
        <Ball caption="Lambert" scene={litFrom(5, { ...dust, model: 'lambert' })} />
        <Ball caption="Oren–Nayar" scene={litFrom(5, { ...dust, model: 'oren-nayar', roughness })} />
      </Figures>
      <SceneSlider label="Roughness" min={0} max={1} step={0.05} value={roughness} onChange={setRoughness} />
    </div>
  );
}

const cloth: CustomModel = {
  name: 'Cloth',
  parameters: { sheen: { value: [1, 0.62, 0.72] }, falloff: { value: 2.5, min: 0.5, max: 8 } },
  glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  float edge = 1.0 - clamp(dot(n, v), 0.0, 1.0);
  return kd * dot(n, l);
}
`,
};

export const Write = (): ReactElement => (
  <LightingProvider defaultScene={ball({ diffuse: [0.5, 0.07, 0.2], model: cloth })}>
    <div className="lw-lesson-aside">
      <ModelEditor />
      <div className="lw-lesson-column">
        <LightingCanvas handles={false} />
        <MaterialPicker fields={['shininess']} />
      </div>
    </div>
  </LightingProvider>
);

export const Text = (): ReactElement => (
  <>
    <p>
      Phong's model was made to look right, and nothing in it says where the light goes. This lesson holds it to the
      rules of physics, and then builds models that start from them.
    </p>

    <Heading>Energy</Heading>
    <p>
      A surface cannot give back more light than it receives. To test a model, fix the light, add up what leaves in
      every direction, and divide by what arrived. That share must not pass 1.
    </p>
    <Figure caption="The share of light reflected, against the angle at which it arrives.">
      <Energy />
    </Figure>
    <p>
      A matte surface returns <M>k_d</M> at every angle. Phong's highlight fails in two ways. Its peak is always{' '}
      <M>k_s</M>, so a sharper highlight simply loses light, where a real one would grow brighter. And it has no factor
      of <M>n·l</M>: as the light sinks, less and less arrives but the highlight keeps its strength, until the surface{' '}
      <strong>gives back more than it gets</strong>.
    </p>

    <Heading>Facets</Heading>
    <p>
      Take Blinn's tiny mirrors seriously, and the highlight follows from counting them. Only the facets that face along{' '}
      <M>h</M> send the light to the eye.
    </p>
    <Equation is="specular = L_s π D G F / (4 n·v)" />
    <ul>
      <li>
        <strong>D</strong> is how densely the facets crowd round <M>h</M>. <strong>Roughness</strong> spreads them out.
        There are only so many, so a wider highlight is a dimmer one.
      </li>
      <li>
        <strong>G</strong> is the share of them that their neighbours neither shade from the light nor hide from the
        eye. It is what keeps the energy in check at low angles.
      </li>
      <li>
        <strong>F</strong> is how much each one reflects.
      </li>
    </ul>
    <Figure caption="One metal at three roughnesses. The highlight trades height for width.">
      <Facets />
    </Figure>
    <p>
      Facets that are perfect mirrors now return nearly all the light, and never more. What a rough surface loses is the
      light that hits a second facet, which the model does not follow.
    </p>
    <Figure caption="A white highlight with no diffuse term, under both models.">
      <FacetEnergy />
    </Figure>

    <Heading>Fresnel</Heading>
    <p>
      Look straight down into a lake and you see the bottom; look across it and you see the sky. Every smooth surface
      becomes a mirror at a grazing angle. Schlick's approximation starts at <M>k_s</M>, which is about 0.04 for glass,
      paint and plastic, and climbs to 1.
    </p>
    <Equation is="F = k_s + (1 − k_s)(1 − v·h)^5" />
    <Figure caption="Two balls with the same highlight from the front. Move the light behind them, and only one flares.">
      <Fresnel />
    </Figure>

    <Heading>Rough and matte</Heading>
    <p>
      Lambert's ball darkens towards its edge, but the full Moon is an evenly bright disc. A rough matte surface has
      facets too, each of them matte. With the light behind you, the slopes that you can see are the very ones that face
      the light. Oren and Nayar's model adds that <strong>back-scatter</strong>, and is Lambert's again at roughness 0.
    </p>
    <Figure caption="Lit from just beside the eye. Roughness flattens the ball, as it does clay and plaster.">
      <Moon />
    </Figure>

    <Heading>A model of your own</Heading>
    <p>
      Each of these models is one function: it takes <M>n</M>, <M>l</M> and <M>v</M>, and returns the light that reaches
      the eye. Divide that by <M>π (n·l)</M> and you have what the literature calls the <strong>BRDF</strong>, the
      bidirectional reflectance distribution function.
    </p>
    <Figure caption="Edit the code. The picture follows when you pause.">
      <Write />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Velvet is brightest where it turns away from you. In the code, <code>edge</code> is 0 where the surface faces the
      eye and 1 at its outline. Add <code>sheen * pow(edge, falloff)</code> to the result. Why does the sheen now end in
      a hard line, and which factor would fade it out? Then start from Blinn's model, multiply its highlight by{' '}
      <code>dot(n, l) * (shininess + 8.0) / 8.0</code>, and see what a higher shininess does to it.
    </p>
  </>
);
