import type { Program } from 'ogl';
import { applyTerms } from '../lighting/equation';
import { multiply } from '../math/vec3';
import { blockOf, mapsInUse } from '../stage/maps';
import type { Part, Side } from '../stage/stage';
import { NOTIONAL_MAP } from '../textures/levelColors';
import { bindMaps } from './maps';
import type { Pass } from './pass';
import { activate, programFor, type Uniforms } from './program';
import { assemble, type Variant } from './shaders';

/** Views other than these two ignore opacity. */
export const isTranslucent = ({ stage }: Pass, part: Part, side: Side): boolean =>
  part[side].opacity < 1 && /lit$/.test(stage.scene.shading.view);

function textureSetup({ device, stage }: Pass, part: Part, side: Side): { flags: string[]; uniforms: Uniforms } {
  const { shading } = stage.scene;
  const maps = mapsInUse(part[side], shading);
  if (!Object.keys(maps).length && shading.view === 'lit') return { flags: [], uniforms: {} };
  const { flags, uniforms } = bindMaps(device, maps);
  const { width, height } = maps.map?.pyramid.levels[0] ?? NOTIONAL_MAP;
  const { strength = 0, greenDown = false } = maps.normalMap ?? {};
  const tilt = side === 'front' ? strength : -strength;
  return {
    flags,
    uniforms: {
      uMapPlacement: [1, 1, 0, 0],
      ...uniforms,
      uMapSize: [width, height],
      uBlock: blockOf(part.mesh.box),
      uNormalTilt: [tilt, greenDown ? -tilt : tilt],
    },
  };
}

/**
 * Sets the GPU up to draw one side of a part. Each side is a draw of its own, so a shader never holds two materials or
 * lights a side that it does not show.
 */
export function prepareSide(pass: Pass, part: Part, side: Side): Program {
  const { device, frame } = pass;
  const { gl } = device;
  const { interpolation, model, terms, view } = pass.stage.scene.shading;
  const material = view === 'lit' ? applyTerms(part[side], terms) : part[side];
  const textures = textureSetup(pass, part, side);
  const variant: Variant = {
    interpolation,
    model,
    lit: view === 'lit',
    lights: pass.lights,
    flags: [...pass.flags, ...textures.flags, ...(part.mesh.colors ? ['VERTEX_COLORS'] : [])],
  };
  const program = programFor(device, JSON.stringify(variant), () => assemble(variant, pass.late));
  const translucent = isTranslucent(pass, part, side);

  // At a silhouette the two sides meet in depth, and antialiasing would let specks of the back through.
  gl.polygonOffset(frame.antialias ? (side === 'back' ? 1 : -1) : 0, 0);
  program.cullFace = side === 'front' ? gl.BACK : gl.FRONT;
  program.frontFace = part.mirrored ? gl.CW : gl.CCW;
  program.depthWrite = !translucent;
  program.setBlendFunc(translucent ? gl.ONE : 0, gl.ONE_MINUS_SRC_ALPHA);
  activate(program, pass.uniforms, textures.uniforms, {
    uModel: part.matrix,
    uNormalMatrix: part.normalMatrix,
    uSide: side === 'front' ? 1 : -1,
    uEmission: material.emission,
    uAmbient: multiply(material.ambient, pass.ambient),
    uDiffuse: material.diffuse,
    uSpecular: material.specular,
    uShininess: material.shininess,
    uOpacity: material.opacity,
    uReceivesShadow: Number(part.object.receiveShadow !== false),
  });
  return program;
}
