import { applyTerms, evaluate, type Context, type PointShade } from '../lighting/equation';
import { overflows, toDisplay } from '../lighting/output';
import { each, multiply, normalize, subtract, ZERO, type Vec3 } from '../math/vec3';
import { tangentAt } from '../reflection/directions';
import type { CompleteScene, CustomModel } from '../scene/types';
import { mapsInUse } from '../stage/mapping';
import { isTextured, type Surface } from '../stage/stage';
import { towardsEye, type View } from '../stage/view';
import { diagnosticColor } from './diagnostics';
import { applyMaps, bendNormal, rampOf, readTexels } from './maps';
import { blend, faceOf, interpolate, uvsOf, verticesOf, weightSteps, type Vertex } from './point';
import type { Hit, ProbeStage } from './rays';
import { sightFrom } from './shadows';
import type { AskGpu, Evaluation, Probe } from './types';

/** The direct light of a global picture is the local one with shadows and no ambient term. */
function directLightOf(scene: CompleteScene): CompleteScene {
  const { shading } = scene;
  if (shading.illumination === 'local') return scene;
  return { ...scene, shading: { ...shading, shadows: true, terms: { ...shading.terms, ambient: false } } };
}

const tintedBy = (surface: Surface, tint: Vec3): Surface => ({
  ...surface,
  ambient: multiply(surface.ambient, tint),
  diffuse: multiply(surface.diffuse, tint),
});

/** `here`'s vectors, with terms that are the weighted sums of the evaluations'. */
function blendTerms(here: PointShade, evaluations: Evaluation[]): PointShade {
  const weights = evaluations.map(({ weight }) => weight);
  const sum = (pick: (evaluation: Evaluation) => Vec3): Vec3 => blend(evaluations.map(pick), weights);
  const terms = (
    pick: (evaluation: Evaluation) => Record<'ambient' | 'diffuse' | 'specular', Vec3>,
  ): ReturnType<typeof pick> => ({
    ambient: sum((evaluation) => pick(evaluation).ambient),
    diffuse: sum((evaluation) => pick(evaluation).diffuse),
    specular: sum((evaluation) => pick(evaluation).specular),
  });
  return {
    ...here,
    ...terms((evaluation) => evaluation),
    color: sum(({ color }) => color),
    lights: here.lights.map((light, i) => ({ ...light, ...terms(({ lights }) => lights[i]) })),
  };
}

/** Emission + ambient + diffuse, less the emission that is mapped `apart`; and specular. */
const partsOf = ({ color, specular }: PointShade, apart: Vec3): Vec3[] => [
  subtract(subtract(color, specular), apart),
  specular,
];

/** Each part as the rasteriser gives it after clamping at the vertices. See shaders/shadows/per-vertex.frag.glsl. */
function clampedParts(shadowed: PointShade, unshadowed: Evaluation[], apart: Vec3): Vec3[] {
  const weights = unshadowed.map(({ weight }) => weight);
  return partsOf(shadowed, apart).map((part, i) => {
    const limit = blend(
      unshadowed.map((vertex) => each(partsOf(vertex, apart)[i], (value) => Math.min(value, 1))),
      weights,
    );
    return [Math.min(part[0], limit[0]), Math.min(part[1], limit[1]), Math.min(part[2], limit[2])];
  });
}

/** Follows the shaders step by step for one surface point, as if it were opaque. The picture is `height` pixels high. */
export function explainSurface(stage: ProbeStage, view: View, height: number, hit: Hit, ask?: AskGpu): Probe {
  const scene = directLightOf(stage.scene);
  const { shading } = scene;
  const directOnly = scene !== stage.scene;
  const side = hit.back ? 'back' : 'front';
  const surface = hit.part[side];
  const textured = isTextured(surface);
  const maps = textured ? mapsInUse(surface, shading) : {};
  const steps = textured || shading.view === 'mipmap' ? weightSteps(hit, view, height) : [];
  const texels = textured ? readTexels(hit, maps, steps) : {};
  const vertices = verticesOf(hit);
  const point = interpolate(vertices, hit.weights);
  const face = shading.interpolation === 'flat' ? faceOf(hit) : undefined;
  const { tint, normal: given } = face ?? point;
  const normal = maps.normalMap
    ? bendNormal(hit, normalize(given), maps.normalMap, texels.normalMap!)
    : normalize(given);

  function evaluateAt(vertex: Vertex, weight: number, sees?: Context['sees'], smooth = vertex.normal): Evaluation {
    const { position } = vertex;
    const tinted = hit.part.mesh.colors ? tintedBy(surface, vertex.tint) : surface;
    const reflect: Context['reflect'] = ({ n, l, v }, inputs) =>
      ask!({ n, l, v, tangent: tangentAt(n, smooth, inputs.axes), model: surface.model as CustomModel, inputs });
    const context = { sees, ramp: maps.ramp && rampOf(maps.ramp), reflect: ask && reflect };
    const shade = evaluate(position, normalize(vertex.normal), towardsEye(view, position), tinted, scene, context);
    const { emission, ambient, diffuse, specular, shininess } = applyTerms(tinted, shading.terms);
    return Object.assign(shade, { position, weight, material: { emission, ambient, diffuse, specular, shininess } });
  }

  const sight = shading.shadows ? sightFrom(stage, hit) : undefined;
  const here = evaluateAt({ position: point.position, normal, tint }, 1, sight?.sees, given);
  // Wherever the equation is evaluated, V is the pixel's own.
  const atVertices = (sees?: Context['sees']): Evaluation[] =>
    vertices.map((vertex, k) => evaluateAt(vertex, hit.weights[k], sees));
  const gouraud = shading.interpolation === 'gouraud' && !directOnly;
  const evaluations = gouraud
    ? atVertices(sight?.share)
    : [face && !directOnly ? evaluateAt(face, 1, sight?.share) : here];
  const shade = gouraud ? blendTerms(here, evaluations) : evaluations[0];
  const clampsEarly = gouraud && shading.overflow === 'clamp';
  const apart = maps.emissionMap ? shade.emission : ZERO;
  const [base, specular] = clampsEarly
    ? clampedParts(shade, sight ? atVertices() : evaluations, apart)
    : partsOf(shade, apart);
  const decal = maps.map?.mode === 'decal';
  const unclamped = applyMaps(base, specular, texels, decal, apart);

  const [s, t] = blend(uvsOf(hit), hit.weights);
  const uv = [s, t] as const;
  const { position } = point;
  const diagnostic = diagnosticColor(stage, view, { position, normal, uv, texels, hit, surface, tint, steps });
  // Written out, since drawScene runs this for every pixel and a spread would take most of its time.
  return {
    color: diagnostic ?? toDisplay(unclamped, shading),
    emission: shade.emission,
    ambient: shade.ambient,
    diffuse: shade.diffuse,
    specular: shade.specular,
    n: shade.n,
    v: shade.v,
    lights: shade.lights,
    position,
    normal,
    uv,
    texels,
    object: hit.part.object.id,
    side,
    evaluations,
    decal,
    sum: shade.color,
    unclamped,
    clamped: overflows(unclamped) || (clampsEarly && evaluations.flatMap((one) => partsOf(one, apart)).some(overflows)),
    opacity: /lit$/.test(shading.view) ? surface.opacity * (surface.blends ? texels.map![3] : 1) : 1,
    directOnly,
  };
}
