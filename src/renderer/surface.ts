import type { Program } from 'ogl';
import { applyTerms } from '../lighting/equation';
import { add, multiply, ONE, scale } from '../math/vec3';
import type { Part, Side } from '../stage/stage';
import type { Pass } from './pass';
import { activate, programFor } from './program';
import { assemble, flagsOf, type Variant } from './shaders';

/** Views other than these two ignore opacity. */
export const isTranslucent = ({ stage }: Pass, part: Part, side: Side): boolean =>
  part[side].opacity < 1 && /lit$/.test(stage.scene.shading.view);

/**
 * Sets the GPU up to draw one side of a part. Each side is a draw of its own, so a shader never holds two materials or
 * lights a side that it does not show.
 */
export function prepareSide(pass: Pass, part: Part, side: Side, depthTest = true): Program {
  const { device, frame, space } = pass;
  const [x, y, z] = part.axes;
  const { gl } = device;
  const { interpolation, model, terms, view } = pass.stage.scene.shading;
  const material = view === 'lit' ? applyTerms(part[side], terms) : part[side];
  const textures = pass.texturing?.setUpTextures(pass, part, side) ?? { flags: [], uniforms: {} };
  const translucent = isTranslucent(pass, part, side);
  const ambient = multiply(material.ambient, pass.ambient);
  const light = (view === 'lit' && pass.lights.sole) || { diffuse: ONE, specular: ONE };
  const variant: Variant = {
    interpolation,
    model,
    lit: view === 'lit',
    lights: pass.lights.layout,
    flags: [
      ...pass.flags,
      ...textures.flags,
      ...flagsOf({ VERTEX_COLORS: part.mesh.colors, TRANSLUCENT: translucent }),
    ],
  };
  const program = programFor(device, JSON.stringify(variant), () => assemble(variant, pass.late));

  // At a silhouette the two sides meet in depth, and antialiasing would let specks of the back through.
  gl.polygonOffset(frame.antialias ? (side === 'back' ? 1 : -1) : 0, 0);
  program.cullFace = side === 'front' ? gl.BACK : gl.FRONT;
  program.frontFace = part.mirrored ? gl.CW : gl.CCW;
  program.depthTest = depthTest;
  program.depthWrite = !translucent;
  program.setBlendFunc(translucent ? gl.ONE : 0, gl.ONE_MINUS_SRC_ALPHA);
  activate(program, pass.uniforms, textures.uniforms, {
    uAxes: [...space.vector(x), ...space.vector(y), ...space.vector(z)],
    uPosition: space.point(part.object.position),
    uNormalScale: scale(part.normalScale, side === 'front' ? 1 : -1),
    uEmission: material.emission,
    uAmbient: ambient,
    uGlow: add(material.emission, ambient),
    uDiffuse: multiply(material.diffuse, light.diffuse),
    uSpecular: multiply(material.specular, light.specular),
    uShininess: material.shininess,
    uOpacity: material.opacity,
    uReceivesShadow: Number(part.object.receiveShadow !== false),
  });
  return program;
}
