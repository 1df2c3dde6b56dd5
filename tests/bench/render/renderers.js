// Each takes a number of lights, and returns a function that draws one frame and gives the context it drew on.
import * as THREE from 'three';
import { prepareShape } from '../../../src/geometry/prepare';
import { SceneRenderer } from '../../../src/renderer/picture/sceneRenderer';
import { loadScene } from '../../../src/renderer/picture/loadScene';
import { checkScene } from '../../../src/scene/check';
import { share } from '../../../src/scene/share';
import { Lease } from '../../../src/stage/assets';
import { AMBIENT, CAMERA, DIFFUSE, sceneOf, SEGMENTS, SHININESS, SIZE, SPECULAR } from './subject.js';

/** All that a canvas does for moved lights but React and the copy: checking, comparing and drawing the scene. */
export async function oursFor(first, lightsOf) {
  const renderer = new SceneRenderer(({ gl }) => gl);
  const lease = new Lease();
  let scene = checkScene(first);
  let loaded = await lease.finish((need) => loadScene(scene, need));
  return (moved) => {
    scene = share(scene, checkScene({ ...scene, lights: lightsOf(moved) }, scene));
    loaded = lease.attempt((need) => loadScene(scene, need, undefined, loaded)).value;
    return renderer.start(loaded, () => ({ ...SIZE, antialias: true, pixelRatio: 1 })).picture;
  };
}

export const ours = () => oursFor(sceneOf([]), (lights) => sceneOf(lights).lights);

export function threeRenderer(eye = CAMERA.position) {
  const renderer = new THREE.WebGLRenderer({ antialias: true });
  renderer.setSize(SIZE.width, SIZE.height, false);
  renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
  const camera = new THREE.PerspectiveCamera(CAMERA.fov, SIZE.width / SIZE.height, 0.1, 100);
  camera.position.set(...eye);
  camera.lookAt(0, 0, 0);
  return { renderer, camera };
}

export const phongMaterial = (color = DIFFUSE) =>
  new THREE.MeshPhongMaterial({
    color: new THREE.Color(...color),
    specular: new THREE.Color(...SPECULAR),
    shininess: SHININESS,
  });

export function three(count) {
  const { renderer, camera } = threeRenderer();
  const material = phongMaterial();
  const lamps = Array.from({ length: count }, () => new THREE.PointLight(0xffffff, Math.PI / count, 0, 0));
  const sphere = new THREE.Mesh(new THREE.SphereGeometry(1, SEGMENTS, SEGMENTS / 2), material);
  const scene = new THREE.Scene().add(sphere, new THREE.AmbientLight(0xffffff, Math.PI * AMBIENT), ...lamps);
  return (lights) => {
    lights.forEach(({ position, color }, i) => {
      lamps[i].position.set(...position);
      lamps[i].color.setRGB(...color);
    });
    renderer.render(scene, camera);
    return renderer.getContext();
  };
}

const vec3 = (values) => `vec3(${values.map((value) => value.toFixed(4))})`;

/** The least that draws this picture: the camera and the material as constants, lights unrolled, back faces culled. */
export function hand(count) {
  const gl = Object.assign(document.createElement('canvas'), SIZE).getContext('webgl2', { antialias: true });
  const focal = 1 / Math.tan((CAMERA.fov * Math.PI) / 360);
  const eye = vec3(CAMERA.position);
  const vertex = `layout(location = 0) in vec3 position; layout(location = 1) in vec3 normal; out vec3 p, vNormal;
    void main() {
      p = position; vNormal = normal;
      vec3 e = position - ${eye};
      gl_Position = vec4(e.xy * vec2(${(focal * SIZE.height) / SIZE.width}, ${focal}), -1.002 * e.z - 0.2, -e.z);
    }`;
  const fragment = `uniform vec3 lights[${2 * count}]; in vec3 p, vNormal; out vec4 color;
    vec3 lit(vec3 place, vec3 color, vec3 n, vec3 v) {
      vec3 l = normalize(place - p);
      float highlight = pow(max(dot(n, normalize(l + v)), 0.0), ${SHININESS}.0);
      return dot(n, l) > 0.0 ? color * (${vec3(DIFFUSE)} * dot(n, l) + ${vec3(SPECULAR)} * highlight) : vec3(0.0);
    }
    void main() {
      vec3 n = normalize(vNormal), v = normalize(${eye} - p);
      color = vec4(${AMBIENT} * ${vec3(DIFFUSE)} ${Array.from({ length: count }, (_, i) => `+ lit(lights[${2 * i}], lights[${2 * i + 1}], n, v)`).join('')}, 1.0);
    }`;
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  const { positions, normals, indices } = prepareShape({ type: 'sphere', segments: SEGMENTS });
  const upload = (target, data) => (
    gl.bindBuffer(target, gl.createBuffer()),
    gl.bufferData(target, data, gl.STATIC_DRAW)
  );
  [positions, normals].forEach((data, place) => {
    upload(gl.ARRAY_BUFFER, data);
    gl.vertexAttribPointer(place, 3, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(place);
  });
  upload(gl.ELEMENT_ARRAY_BUFFER, indices);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.clearColor(0, 0, 0, 1);
  const place = gl.getUniformLocation(program, 'lights');
  return (lights) => {
    gl.uniform3fv(
      place,
      lights.flatMap(({ position, color, intensity }) => [...position, ...color.map((c) => c * intensity)]),
    );
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0);
    return gl;
  };
}
