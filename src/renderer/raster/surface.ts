import type { Program } from 'ogl';
import { applyTerms } from '../../lighting/equation';
import { ZERO } from '../../math/vec3';
import { reflectionOf } from '../../scene/resolve';
import { seesThrough, type Part, type Side } from '../../stage/stage';
import { placeUniforms, type RasterPass } from './pass';
import { activate, programFor } from '../gpu/program';
import { assemble, NO_TEXTURES, type Variant } from './shaders';
import { flagsOf, outputFlags } from '../shading/sources';

/** Views other than these two ignore opacity. */
export const isTranslucent = ({ stage }: RasterPass, part: Part, side: Side): boolean =>
  seesThrough(part[side]) && /lit$/.test(stage.scene.shading.view);

/**
 * Sets the GPU up to draw one side of a part. Each side is a draw of its own, so a shader never holds two materials or
 * lights a side that it does not show.
 */
export function prepareSide(pass: RasterPass, part: Part, side: Side, depthTest = true): Program {
  const { device, frame, features } = pass;
  const { gl } = device;
  const { shading } = pass.stage.scene;
  const { interpolation, terms, view } = shading;
  const material = view === 'lit' ? applyTerms(part[side], terms) : part[side];
  const { model, inputs } = reflectionOf(material, shading);
  const parameters = model.parameters?.(inputs) ?? {};
  const textures = features.texturing?.bindSurface(pass, part, side);
  const translucent = isTranslucent(pass, part, side);
  const flags = [
    ...outputFlags(shading),
    ...(textures?.flags ?? []),
    ...flagsOf({ VERTEX_COLORS: part.mesh.colors, ALPHA_BLEND: translucent && part[side].blends }),
  ];
  const variant: Variant = { interpolation, view, lights: pass.lights, flags };
  const program = programFor(device, JSON.stringify(variant) + model.glsl, () =>
    assemble(variant, {
      model: model.glsl,
      parameters,
      textures: textures?.sources ?? NO_TEXTURES,
      area: features.area,
      shadows: features.shadows?.sources,
    }),
  );

  // At a silhouette the two sides meet in depth, and antialiasing would let specks of the back through.
  gl.polygonOffset(frame.antialias ? (side === 'back' ? 1 : -1) : 0, 0);
  program.cullFace = side === 'front' ? gl.BACK : gl.FRONT;
  program.frontFace = part.mirrored ? gl.CW : gl.CCW;
  program.depthTest = depthTest;
  program.depthWrite = !translucent;
  program.setBlendFunc(translucent ? gl.ONE : 0, gl.ONE_MINUS_SRC_ALPHA);
  activate(program, pass.uniforms, placeUniforms(pass, part, side), parameters, textures?.uniforms ?? {}, {
    uKe: flags.includes('EMISSION_MAP') ? ZERO : material.emission,
    uMappedEmission: material.emission,
    uKa: material.ambient,
    uKd: material.diffuse,
    uKs: material.specular,
    uShininess: material.shininess,
    uOpacity: translucent ? material.opacity : 1,
    uReceivesShadow: Number(part.object.receiveShadow !== false),
  });
  return program;
}
