import type { Overlays, ShapeName } from '../../scene/types';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';

/** Every string that `ShapePicker` shows or speaks. A shape's or overlay's name is the key of its label. */
export interface ShapePickerLabels extends FieldLabels, Record<ShapeName | keyof Overlays, string> {
  title: string;
  shapes: string;
  /** Shown in place of a shape's name for any other geometry. */
  custom: string;
  segments: string;
  /** Follows the shape's name. `{count}` is the number. */
  triangles: string;
  /** Shown when the scene's triangle limit leaves no room for the shape `{name}`. */
  noRoom: string;
  /** Shown in place of a shape's name for a model file. */
  model: string;
  chooseModel: string;
  removeModel: string;
  /** Names the progress bar. */
  loading: string;
  cancel: string;
  up: string;
  ownMaterials: string;
}

export const LABELS: ShapePickerLabels = {
  ...FIELD_LABELS,
  title: 'Shape',
  shapes: 'Shapes',
  custom: 'Custom',
  segments: 'Segments',
  triangles: '{count} triangles',
  noRoom: '{name} would take the scene over its triangle limit.',
  model: 'Model',
  chooseModel: 'Choose or drop a model',
  removeModel: 'Remove',
  loading: 'Loading the model',
  cancel: 'Cancel',
  up: 'Upward axis',
  ownMaterials: 'Own materials',
  teapot: 'Teapot',
  sphere: 'Sphere',
  cube: 'Cube',
  plane: 'Plane',
  torus: 'Torus',
  cylinder: 'Cylinder',
  cone: 'Cone',
  wireframe: 'Wireframe',
  faceNormals: 'Face normals',
  vertexNormals: 'Vertex normals',
};
