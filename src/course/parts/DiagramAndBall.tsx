import { useState, type ReactElement } from 'react';
import { LightingCanvas, VectorDiagram, type ReflectionModel, type Vec3, type VectorDiagramProps } from '../../index';
import { drawn, radians } from './arithmetic';
import { Labelled } from './layout';
import { clay, glaze } from './scenes';

/** The diagram's plane is the ball's equator, seen from above. */
const towards = (angle: number, length: number): Vec3 => [
  length * Math.sin(radians(angle)),
  0,
  length * Math.cos(radians(angle)),
];

const DISTANCE = 5;
const FOV = 28;
const PICTURE_WIDTH = 2 * DISTANCE * Math.tan(radians(FOV / 2));

/** A vector diagram beside what its eye sees: a ball, with a ring on the point that has the diagram's normal. */
export function DiagramAndBall({
  model,
  vectors,
}: { model: ReflectionModel } & Pick<VectorDiagramProps, 'vectors'>): ReactElement {
  const matte = model === 'lambert';
  const [angles, setAngles] = useState({ light: -35, eye: matte ? 0 : 55, normal: 0 });
  const offset = radians(angles.normal - angles.eye);
  return (
    <div className="lw-lesson-aside">
      <VectorDiagram vectors={vectors} value={angles} onChange={setAngles} />
      <Labelled caption="The ringed point has this normal">
        <LightingCanvas
          scene={{
            objects: [{ geometry: 'sphere', material: matte ? clay : { ...glaze, shininess: 20 } }],
            lights: [{ type: 'directional', direction: towards(angles.light, -1) }],
            ambient: [0.15, 0.15, 0.15],
            camera: {
              position: towards(angles.eye, DISTANCE),
              target: [0, 0, 0],
              fov: FOV,
              projection: 'orthographic',
            },
            shading: { model },
          }}
          orbit={false}
          handles={false}
          style={{ aspectRatio: 1 }}
        >
          {Math.cos(offset) > 0 && (
            <span
              className="lw-lesson-point"
              style={{ left: `${drawn(50 + (100 * Math.sin(offset)) / PICTURE_WIDTH)}%` }}
            />
          )}
        </LightingCanvas>
      </Labelled>
    </div>
  );
}
