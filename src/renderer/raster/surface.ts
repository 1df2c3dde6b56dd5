import type { Geometry, Program } from 'ogl';
import { applyTerms } from '../../lighting/equation';
import { ZERO } from '../../math/vec3';
import type { Model, Parameters } from '../../reflection/model';
import { reflectionOf } from '../../scene/resolve';
import type { CompleteShading } from '../../scene/types';
import { seesThrough, type Part, type Side, type Surface } from '../../stage/stage';
import { drawInBatches } from '../gpu/workload';
import { placeAlone } from './meshes';
import type { RasterPass, TextureSetup } from './pass';
import { activate, programFor, type Uniforms } from '../gpu/program';
import { assemble, NO_TEXTURES, type Variant } from './shaders';
import { flagsOf, outputFlags } from '../shading/sources';

/** Views other than these two ignore opacity. */
export const isTranslucent = ({ stage }: RasterPass, part: Part, side: Side): boolean =>
  seesThrough(part[side]) && /lit$/.test(stage.scene.shading.view);

/** What a surface comes to under some shading. */
interface Look {
  shading: CompleteShading;
  /** Tells its shader from those of the picture's other surfaces, textures aside. */
  key: string;
  flags: string[];
  model: Model;
  parameters: Parameters;
  uniforms: Uniforms;
}

const looks = new WeakMap<Surface, Look>();

function lookOf(pass: RasterPass, part: Part, side: Side): Look {
  const { shading } = pass.stage.scene;
  const surface = part[side];
  if (looks.get(surface)?.shading === shading) return looks.get(surface)!;

  const material = shading.view === 'lit' ? applyTerms(surface, shading.terms) : surface;
  const { model, inputs } = reflectionOf(material, shading);
  const parameters = model.parameters?.(inputs) ?? {};
  const translucent = isTranslucent(pass, part, side);
  const flags = flagsOf({
    VERTEX_COLORS: part.mesh.colors,
    TRANSLUCENT: translucent,
    ALPHA_BLEND: translucent && surface.blends,
  });
  const uniforms = {
    ...parameters,
    uKe: surface.emissionMap ? ZERO : material.emission,
    uMappedEmission: material.emission,
    uKa: material.ambient,
    uKd: material.diffuse,
    uKs: material.specular,
    uShininess: material.shininess,
    uOpacity: material.opacity,
    uReceivesShadow: Number(part.object.receiveShadow !== false),
  };
  looks.set(surface, { shading, key: flags + model.glsl, flags, model, parameters, uniforms });
  return looks.get(surface)!;
}

function programOf(pass: RasterPass, look: Look, textures?: TextureSetup): Program {
  const { device, features, lights, programs } = pass;
  const key = textures ? textures.flags + look.key : look.key;
  if (programs.has(key)) return programs.get(key)!;

  const { interpolation, view } = look.shading;
  const flags = [...outputFlags(look.shading), ...look.flags, ...(textures?.flags ?? [])];
  const variant: Variant = { interpolation, view, orthographic: pass.view.orthographic, lights, flags };
  const program = programFor(device, JSON.stringify(variant) + key, () =>
    assemble(variant, {
      ...look,
      textures: textures?.sources ?? NO_TEXTURES,
      flat: features.flat?.source,
      area: features.area,
      shadows: features.shadows?.sourcesFor(lights, interpolation === 'phong'),
    }),
  );
  programs.set(key, program);
  return program;
}

/**
 * Draws one side of parts that look alike, and share the buffers `mesh`. Each side is a draw of its own, so a shader
 * never holds two materials or lights a side that it does not show.
 */
export function drawSide(pass: RasterPass, mesh: Geometry, parts: Part[], side: Side, depthTest = true): void {
  const { device, frame } = pass;
  const { gl } = device;
  const [part] = parts;
  const look = lookOf(pass, part, side);
  const textures = pass.features.texturing?.bindSurface(pass, part, side);
  const program = programOf(pass, look, textures);
  const translucent = isTranslucent(pass, part, side);

  // At a silhouette the two sides meet in depth, and antialiasing would let specks of the back through.
  gl.polygonOffset(frame.antialias ? (side === 'back' ? 1 : -1) : 0, 0);
  program.cullFace = side === 'front' ? gl.BACK : gl.FRONT;
  program.frontFace = part.mirrored ? gl.CW : gl.CCW;
  program.depthTest = depthTest;
  program.depthWrite = !translucent;
  program.setBlendFunc(translucent ? gl.ONE : 0, gl.ONE_MINUS_SRC_ALPHA);
  activate(program, pass.uniforms, look.uniforms, textures?.uniforms ?? {}, { uFacing: side === 'front' ? 1 : -1 });
  const place = pass.features.instancing?.sideOf ?? placeAlone;
  drawInBatches(device, place(pass, mesh, parts, side), program, pass.workload, frame);
}
