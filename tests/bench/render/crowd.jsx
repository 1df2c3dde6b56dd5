// Scenes of many small objects, for each contestant. The peers share one geometry and one material, as their docs advise.
import { Canvas, useFrame } from '@react-three/fiber';
import { memo } from 'react';
import { LightingCanvas, LightingProvider, useLighting } from 'react-lighting-widgets';
import * as THREE from 'three';
import { prepareShape } from '../../../src/geometry/prepare';
import { createPage, untilDrawn } from './components.jsx';
import { phongMaterial, threeRenderer } from './renderers.js';
import { AMBIENT, DIFFUSE, sceneOf, SHININESS, SIZE, SPECULAR } from './subject.js';

const SEGMENTS = 16;
const EYE = [0, 4, 6];
const CONE = 40;

/** A square of balls on the floor. */
function placesOf(count) {
  const side = Math.ceil(Math.sqrt(count));
  const radius = 1.5 / side;
  const along = (i) => (4 * (i + 0.5)) / side - 2;
  return Array.from({ length: count }, (_, i) => ({
    radius,
    position: [along(i % side), radius, along(Math.floor(i / side))],
  }));
}

const colorOf = (i, own) => (own ? [0.2 + i / 1000, 0.3, 0.2] : DIFFUSE);

export const spotAt = (frame) => [2 * Math.cos(frame / 20), 5, 2 * Math.sin(frame / 20)];

/** `mesh` gives the balls as a user's mesh, `colors` gives each its own, and `floor` adds one. */
export function crowdOf(count, { mesh, colors, floor, shadows = false } = {}) {
  const shape = { type: 'sphere', segments: SEGMENTS };
  const { positions, normals, indices } = prepareShape(shape);
  const geometry = mesh ? { type: 'mesh', positions, normals, indices } : shape;
  const materialOf = (i) => ({ diffuse: colorOf(i, colors), specular: SPECULAR, shininess: SHININESS });
  const balls = placesOf(count).map(({ position, radius }, i) => ({
    geometry,
    position,
    scale: radius,
    material: materialOf(i),
  }));
  const objects = floor ? [...balls, { geometry: 'plane', scale: 3, material: materialOf(0) }] : balls;
  return { ...sceneOf([]), objects, camera: { position: EYE, target: [0, 0, 0], fov: 40 }, shading: { shadows } };
}

export const spotLight = (position) => ({ type: 'spot', position, direction: position.map((x) => -x), cutoff: CONE });

const ballGeometry = () => new THREE.SphereGeometry(1, SEGMENTS, SEGMENTS / 2);

/** Returns a function that moves the spot, draws, and gives the context. */
export function threeCrowd(count, shadows) {
  const { renderer, camera } = threeRenderer(EYE);
  renderer.shadowMap.enabled = shadows;
  const [geometry, material] = [ballGeometry(), phongMaterial()];
  const balls = placesOf(count).map(({ position, radius }) => {
    const ball = Object.assign(new THREE.Mesh(geometry, material), { castShadow: true, receiveShadow: true });
    ball.position.set(...position);
    ball.scale.setScalar(radius);
    return ball;
  });
  const floor = Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(6, 6).rotateX(-Math.PI / 2), material), {
    receiveShadow: true,
  });
  const spot = Object.assign(new THREE.SpotLight(0xffffff, Math.PI, 0, (CONE * Math.PI) / 180, 0, 0), {
    castShadow: shadows,
  });
  spot.shadow.mapSize.set(1024, 1024);
  const scene = new THREE.Scene().add(...balls, floor, spot, new THREE.AmbientLight(0xffffff, Math.PI * AMBIENT));
  return (position) => {
    spot.position.set(...position);
    renderer.render(scene, camera);
    return renderer.getContext();
  };
}

// Each of these mounts a crowd, and returns a function that moves its light and resolves when that is drawn.

export function oursThroughReact(count, options) {
  const { host, render } = createPage();
  const scene = crowdOf(count, options);
  const lightsAt = (position) => [{ type: 'point', position }];
  if (!options.provider) {
    return (position) => {
      render(<LightingCanvas scene={{ ...scene, lights: lightsAt(position) }} handles={false} style={SIZE} />);
      return untilDrawn(host);
    };
  }
  const lighting = {};
  const Taker = () => void Object.assign(lighting, useLighting());
  render(
    <LightingProvider defaultScene={scene}>
      <LightingCanvas handles={false} style={SIZE} />
      <Taker />
    </LightingProvider>,
  );
  return (position) => {
    lighting.setScene((last) => ({ ...last, lights: lightsAt(position) }));
    return untilDrawn(host);
  };
}

const Balls = memo(function Balls({ count, colors }) {
  const [geometry, material] = [ballGeometry(), phongMaterial()];
  return placesOf(count).map(({ position, radius }, i) => (
    <mesh
      key={i}
      geometry={geometry}
      material={colors ? phongMaterial(colorOf(i, true)) : material}
      position={position}
      scale={radius}
    />
  ));
});

function Draw({ onDrawn }) {
  useFrame(({ gl, scene, camera }) => {
    gl.render(scene, camera);
    onDrawn();
  }, 1);
  return null;
}

const FIBER_CAMERA = { position: EYE, fov: 40 };

export function fiberThroughReact(count, { colors }) {
  const { render } = createPage();
  return (position) =>
    new Promise((resolve) =>
      render(
        <Canvas frameloop="demand" dpr={1} flat linear camera={FIBER_CAMERA} style={SIZE}>
          <ambientLight intensity={Math.PI * AMBIENT} />
          <pointLight position={position} intensity={Math.PI} decay={0} />
          <Balls count={count} colors={colors} />
          <Draw onDrawn={resolve} />
        </Canvas>,
      ),
    );
}
