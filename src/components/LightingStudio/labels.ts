import type { CompleteShading } from '../../scene/types';
import type { AttenuationPlotLabels } from '../AttenuationPlot/labels';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';
import type { LightControllerLabels } from '../LightController/labels';
import type { LightingCanvasLabels } from '../LightingCanvas/labels';
import type { LobePlotLabels } from '../LobePlot/labels';
import type { MaterialPickerLabels } from '../MaterialPicker/labels';
import type { MipmapPyramidLabels } from '../MipmapPyramid/labels';
import type { ModelEditorLabels } from '../ModelEditor/labels';
import type { PixelProbeLabels } from '../PixelProbe/labels';
import type { SceneCodeLabels } from '../SceneCode/labels';
import type { ShadingCompareLabels } from '../ShadingCompare/labels';
import type { ShadingModeToggleLabels } from '../ShadingModeToggle/labels';
import type { ShapePickerLabels } from '../ShapePicker/labels';
import type { TermBreakdownLabels } from '../TermBreakdown/labels';
import type { TextureControlsLabels } from '../TextureControls/labels';
import type { VectorDiagramLabels } from '../VectorDiagram/labels';

export const STUDIO_VIEWS = ['picture', 'probe', 'compare', 'terms', 'diagrams', 'model', 'code'] as const;
export const SECTIONS = ['material', 'lights', 'shape', 'texture', 'shading'] as const;

/** What the Studio's main area shows. */
export type StudioView = (typeof STUDIO_VIEWS)[number];
export type Section = (typeof SECTIONS)[number];

/** The labels of the widgets inside the Studio, by their names. */
export interface WidgetLabels {
  LightingCanvas?: Partial<LightingCanvasLabels>;
  PixelProbe?: Partial<PixelProbeLabels>;
  ShadingCompare?: Partial<ShadingCompareLabels>;
  TermBreakdown?: Partial<TermBreakdownLabels>;
  VectorDiagram?: Partial<VectorDiagramLabels>;
  LobePlot?: Partial<LobePlotLabels>;
  AttenuationPlot?: Partial<AttenuationPlotLabels>;
  SceneCode?: Partial<SceneCodeLabels>;
  ModelEditor?: Partial<ModelEditorLabels>;
  MaterialPicker?: Partial<MaterialPickerLabels>;
  LightController?: Partial<LightControllerLabels>;
  ShapePicker?: Partial<ShapePickerLabels>;
  TextureControls?: Partial<TextureControlsLabels>;
  MipmapPyramid?: Partial<MipmapPyramidLabels>;
  ShadingModeToggle?: Partial<ShadingModeToggleLabels>;
}

/** Every string that `LightingStudio` itself shows or speaks, and under `widgets` those of what is inside it. */
export interface LightingStudioLabels
  extends FieldLabels, Record<Exclude<StudioView, 'model'> | Section | CompleteShading['view' | 'overflow'], string> {
  title: string;
  views: string;
  sections: string;
  object: string;
  actions: string;
  undo: string;
  redo: string;
  reset: string;
  savePicture: string;
  saveScene: string;
  openScene: string;
  copyLink: string;
  hint: string;
  drawing: string;
  /** `{name}` is a file's name, here and in the next. */
  saved: string;
  opened: string;
  copied: string;
  /** Shown beside the link where the browser forbids copying. */
  copyByHand: string;
  output: string;
  show: string;
  overflow: string;
  background: string;
  srgb: string;
  orthographic: string;
  floor: string;
  bounces: string;
  samples: string;
  /** The view that holds `ModelEditor`. */
  model?: string;
  /** This and the next four ask whether to run the code in a link or a file. */
  hasCode?: string;
  codeAdvice?: string;
  runCode?: string;
  skipCode?: string;
  cancel?: string;
  widgets: WidgetLabels;
}

export type StudioText = Required<LightingStudioLabels>;

export const LABELS: StudioText = {
  ...FIELD_LABELS,
  title: 'Lighting studio',
  views: 'View',
  picture: 'Picture',
  probe: 'Explain',
  compare: 'Compare',
  terms: 'Terms',
  diagrams: 'Diagrams',
  code: 'Code',
  sections: 'Settings',
  material: 'Material',
  lights: 'Lights',
  shape: 'Shape',
  texture: 'Texture',
  shading: 'Shading',
  object: 'Object',
  actions: 'Scene',
  undo: 'Undo',
  redo: 'Redo',
  reset: 'Reset',
  savePicture: 'Save PNG',
  saveScene: 'Save scene',
  openScene: 'Open scene',
  copyLink: 'Copy link',
  hint: 'Drag the picture to turn it, and drag a light to move it.',
  drawing: 'Drawing the picture…',
  saved: 'Saved {name}.',
  opened: 'Opened {name}.',
  copied: 'The link is copied.',
  copyByHand: 'Copy this link:',
  output: 'Picture',
  show: 'Show',
  lit: 'The lit picture',
  unlit: 'Unlit colour',
  normals: 'Normals',
  depth: 'Depth',
  uv: 'Texture coordinates',
  mipmap: 'Mipmap levels',
  overflow: 'Above 1',
  clamp: 'Clamp',
  compress: 'Compress',
  mark: 'Mark in magenta',
  background: 'Backdrop',
  srgb: 'sRGB output',
  orthographic: 'Orthographic camera',
  floor: 'Floor',
  bounces: 'Bounces',
  samples: 'Samples',
  model: 'Model',
  hasCode: 'This scene contains code',
  codeAdvice: 'It would run on your graphics card, and could slow this page down. Nothing has run yet.',
  runCode: 'Run the code',
  skipCode: 'Open without it',
  cancel: 'Cancel',
  widgets: {},
};
