// A host for generated GLSL, in bare WebGL2. It supplies only what the code's header asks for.
import { flatten } from '../../src/geometry/faces';
import { finish } from '../../src/math/work';
import { clipRangeOf, viewProjection } from '../../src/renderer/raster/projection';
import { stageOf } from '../../src/stage/stage';
import { viewOf } from '../../src/stage/view';

export function link(gl, code) {
  const program = gl.createProgram();
  const [, ...sources] = code.split(/^(?=#version)/m);
  [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, i) => {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, sources[i]);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader) + sources[i]);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  return program;
}

function send(gl, target, data) {
  gl.bindBuffer(target, gl.createBuffer());
  gl.bufferData(target, data, gl.STATIC_DRAW);
}

/** The scene's picture on black, top row first. */
export function drawWith(gl, code, scene) {
  const { width, height } = gl.canvas;
  const program = link(gl, code);
  const header = code.slice(0, code.indexOf('\n\n'));
  const asks = (name) => header.includes(`- ${name}:`);
  const at = (name) => (asks(name) ? gl.getUniformLocation(program, name) : null);
  const { parts } = stageOf(scene, undefined);
  const view = viewOf(scene.camera, width / height);
  const eye = /here \((.*)\)/
    .exec(header.replace(/\n\/\/ +/g, ' '))[1]
    .split(')')[0]
    .split(',')
    .map(Number);
  const placeOf = (pattern) => new RegExp(`// (\\d+): ${pattern}`).exec(code)?.[1];

  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(0, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.uniformMatrix4fv(at('uViewProjection'), false, viewProjection(view, clipRangeOf(view, parts)));
  gl.uniform3fv(at('uEye') ?? at('uToEye'), eye);
  for (const { object, mesh, matrix, axes, normalScale, mirrored } of parts) {
    const normalMatrix = axes.flatMap((axis, i) => axis.map((value) => value * normalScale[i]));
    const data = asks('centre') ? finish(flatten(mesh)) : mesh;
    const attributes = { position: data.positions, normal: data.normals, centre: data.centroids, color: data.colors };
    gl.bindVertexArray(gl.createVertexArray());
    for (const [name, values] of Object.entries(attributes).filter(([name]) => asks(name))) {
      const location = gl.getAttribLocation(program, name);
      send(gl, gl.ARRAY_BUFFER, values ?? data.positions.map(() => 1));
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
    }
    const front = placeOf(`[^b\\n]*"${object.id}"`);
    gl.uniform1i(at('uMaterial'), front);
    gl.uniform1i(at('uBackMaterial'), placeOf(`.*back of.*"${object.id}"`) ?? front);
    gl.uniformMatrix4fv(at('uModel'), false, matrix);
    gl.uniformMatrix3fv(at('uNormalMatrix'), false, normalMatrix);
    gl.frontFace(mirrored ? gl.CW : gl.CCW);
    send(gl, gl.ELEMENT_ARRAY_BUFFER, data.indices ?? mesh.indices.map((_, i) => i));
    gl.drawElements(gl.TRIANGLES, mesh.indices.length, gl.UNSIGNED_INT, 0);
  }

  const image = new ImageData(width, height);
  for (let y = 0; y < height; y++) {
    gl.readPixels(0, height - 1 - y, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, image.data, 4 * width * y);
  }
  return image;
}
