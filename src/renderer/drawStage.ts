import { applyTerms, totalAmbient } from '../lighting/equation';
import { multiply, scale } from '../math/vec3';
import { toRgb } from '../scene/color';
import type { Part, Stage } from '../stage/stage';
import { viewOf } from '../stage/view';
import { meshBuffers } from './buffers';
import type { Device } from './device';
import { uploadLights } from './lights';
import { activate, programFor } from './program';
import { clipRangeOf, depthRangeOf, viewProjection } from './projection';
import { assemble, type Variant } from './shaders';
import { bindTarget, present, sizeCanvas, type Frame } from './target';

/** Draws a stage into the context's own canvas. */
export function drawStage(device: Device, { scene, parts }: Stage, frame: Frame): void {
  const { gl } = device;
  const { interpolation, model, terms, bands } = scene.shading;
  const view = viewOf(scene.camera, frame.width / frame.height);
  const clip = clipRangeOf(view, parts);
  const lights = uploadLights(device, scene.lights);
  const ambient = totalAmbient(scene);
  const shared = {
    ...lights.uniforms,
    uViewProjection: viewProjection(view, clip),
    uEye: view.orthographic ? [...scale(view.forward, -1), 0] : [...view.eye, 1],
    uBands: bands,
  };

  /** Each side is a draw of its own, so a shader never holds two materials or lights a side it does not show. */
  function drawSide(part: Part, side: 'front' | 'back'): void {
    const material = applyTerms(part[side], terms);
    const variant: Variant = {
      interpolation,
      model,
      lights: lights.layout,
      flags: part.mesh.colors ? ['VERTEX_COLORS'] : [],
    };
    const program = programFor(device, JSON.stringify(variant), () => assemble(variant));
    const geometry = meshBuffers(device, part.mesh, interpolation === 'flat');
    program.cullFace = side === 'front' ? gl.BACK : gl.FRONT;
    // At a silhouette the two sides meet in depth, and antialiasing would let specks of the back through.
    gl.polygonOffset(frame.antialias ? (side === 'back' ? 1 : -1) : 0, 0);
    program.frontFace = part.mirrored ? gl.CW : gl.CCW;
    activate(program, shared, {
      uModel: part.matrix,
      uNormalMatrix: part.normalMatrix,
      uSide: side === 'front' ? 1 : -1,
      uEmission: material.emission,
      uAmbient: multiply(material.ambient, ambient),
      uDiffuse: material.diffuse,
      uSpecular: material.specular,
      uShininess: material.shininess,
    });
    geometry.draw({ program });
  }

  sizeCanvas(device, frame);
  bindTarget(device, frame);
  if (scene.background === 'transparent') gl.clearColor(0, 0, 0, 0);
  else gl.clearColor(...toRgb(scene.background), 1);
  gl.renderer.enable(gl.POLYGON_OFFSET_FILL);
  gl.renderer.setDepthMask(true);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);

  for (const part of parts) {
    drawSide(part, 'front');
    if (!part.mesh.solid || depthRangeOf(view, [part]).near < clip.near) drawSide(part, 'back');
  }
  present(device, frame);
}
