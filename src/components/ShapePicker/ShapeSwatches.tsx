import type { ReactElement } from 'react';
import type { Material, SceneObject, ShapeName } from '../../scene/types';
import { RadioGroup } from '../fields/RadioGroup';
import { Swatch } from '../shared/Swatch';
import type { ShapePickerLabels } from './labels';

/** A middle tone, which stands out on a light panel and on a dark one. */
const CLAY: Material = { ambient: [0.24, 0.3, 0.42], diffuse: [0.46, 0.53, 0.62], specular: [0.3, 0.3, 0.3] };

const POSES: Record<ShapeName, SceneObject> = {
  teapot: { geometry: { type: 'teapot', segments: 24 }, rotation: [15, 0, 0], scale: 0.58, position: [-0.04, 0, 0] },
  sphere: { geometry: { type: 'sphere', segments: 32 }, scale: 0.75 },
  cube: { geometry: 'cube', rotation: [28, 32, 16], scale: 0.68 },
  plane: { geometry: 'plane', rotation: [38, 24, 16], scale: 0.68 },
  torus: { geometry: { type: 'torus', segments: 32 }, rotation: [48, 0, 0], scale: 0.62 },
  cylinder: { geometry: { type: 'cylinder', segments: 32 }, rotation: [24, 0, 0], scale: [0.72, 0.6, 0.72] },
  cone: { geometry: { type: 'cone', segments: 32 }, rotation: [16, 0, 0], scale: 0.68, position: [0, 0.1, 0] },
};

interface ShapeSwatchesProps {
  names: readonly ShapeName[];
  labels: ShapePickerLabels;
  value: ShapeName | undefined;
  onChange(name: ShapeName): void;
}

/** The built-in shapes, drawn by the renderer. */
export function ShapeSwatches({ names, labels, ...choice }: ShapeSwatchesProps): ReactElement | null {
  if (names.length === 0) return null;
  const options = names.map((name) => ({
    value: name,
    label: labels[name],
    picture: <Swatch {...POSES[name]} material={CLAY} />,
  }));
  return <RadioGroup {...choice} className="lw-swatches lw-tiles" label={labels.shapes} options={options} />;
}
