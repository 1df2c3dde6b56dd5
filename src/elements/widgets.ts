import type { ComponentProps, ElementType, HTMLAttributes } from 'react';
import type { SceneButtonProps } from '../components/SceneButton/SceneButton';
import type { Kind } from './attributes';

export interface Widget {
  load(): Promise<unknown>;
  props: Readonly<Record<string, Kind>>;
  /** Whether the widget shows the element's children. */
  slot?: boolean;
}

/** Every prop of a widget's own is required, so one that a widget gains cannot be forgotten here. */
type Kinds<P> = Record<Exclude<keyof P, keyof HTMLAttributes<HTMLElement> | 'ref' | 'key'>, Kind>;

const widget = <C extends ElementType, K extends Kinds<ComponentProps<C>>>(
  load: () => Promise<C>,
  props: K & Record<string, Kind>,
  slot?: boolean,
): Widget => ({ load, props, slot });

const [text, json, word, scene, event] = ['text', 'json', 'word', 'scene', 'event'] as const;

const JOINS = { sceneId: text, labels: json };
const OWNER = { scene, defaultScene: scene, onSceneChange: event, onSceneChangeEnd: event };
const VALUE = { value: word, defaultValue: word, onChange: event, onChangeEnd: event };
const CONTROL = { ...JOINS, ...VALUE };
const SURFACE = { object: text, side: text };
const VIEW = {
  ...JOINS,
  ...OWNER,
  shading: json,
  camera: json,
  handles: json,
  orbit: json,
  antialias: json,
  pixelRatio: json,
  fallback: text,
  onError: event,
};

/** Each element, with its widget and the kinds of its props. */
export const WIDGETS: Readonly<Record<string, Widget>> = {
  'lw-provider': widget(
    async () => (await import('../components/LightingProvider/LightingProvider')).LightingProvider,
    { ...OWNER, sceneId: text },
    true,
  ),
  'lw-canvas': widget(
    async () => (await import('../components/LightingCanvas/LightingCanvas')).LightingCanvas,
    { ...VIEW, poster: text },
    true,
  ),
  'lw-scene-slider': widget(async () => (await import('../components/SceneSlider/SceneSlider')).SceneSlider, {
    ...CONTROL,
    path: text,
    min: json,
    max: json,
    step: json,
    label: text,
    unit: text,
    inline: json,
    play: json,
    duration: json,
  }),
  'lw-scene-button': widget(
    async (): Promise<ElementType<Pick<SceneButtonProps, 'sceneId' | 'edits' | 'disabled'>>> =>
      (await import('../components/SceneButton/SceneButton')).SceneButton,
    { sceneId: text, edits: json, disabled: json },
    true,
  ),
  'lw-light-controller': widget(
    async () => (await import('../components/LightController/LightController')).LightController,
    { ...CONTROL, light: text, fields: json, ambient: word, defaultAmbient: word, onAmbientChange: event },
  ),
  'lw-material-picker': widget(
    async () => (await import('../components/MaterialPicker/MaterialPicker')).MaterialPicker,
    { ...CONTROL, ...SURFACE, fields: json, presets: json },
  ),
  'lw-shading-mode-toggle': widget(
    async () => (await import('../components/ShadingModeToggle/ShadingModeToggle')).ShadingModeToggle,
    { ...CONTROL, interpolations: json, models: json, terms: json, shadows: json, illumination: json },
  ),
  'lw-shape-picker': widget(async () => (await import('../components/ShapePicker/ShapePicker')).ShapePicker, {
    ...CONTROL,
    object: text,
    fields: json,
    shapes: json,
  }),
  'lw-texture-controls': widget(
    async () => (await import('../components/TextureControls/TextureControls')).TextureControls,
    { ...CONTROL, ...SURFACE, fields: json },
  ),
  'lw-mipmap-pyramid': widget(async () => (await import('../components/MipmapPyramid/MipmapPyramid')).MipmapPyramid, {
    ...JOINS,
    ...SURFACE,
    texture: word,
    tint: json,
  }),
  'lw-model-editor': widget(async () => (await import('../components/ModelEditor/ModelEditor')).ModelEditor, {
    ...CONTROL,
    ...SURFACE,
  }),
  'lw-scene-code': widget(async () => (await import('../components/SceneCode/SceneCode')).SceneCode, {
    ...CONTROL,
    scene,
    formats: json,
  }),
  'lw-vector-diagram': widget(async () => (await import('../components/VectorDiagram/VectorDiagram')).VectorDiagram, {
    labels: json,
    ...VALUE,
    vectors: json,
  }),
  'lw-lobe-plot': widget(async () => (await import('../components/LobePlot/LobePlot')).LobePlot, {
    ...CONTROL,
    object: text,
    material: word,
    models: json,
    plots: json,
    scale: text,
    shininess: json,
    blinnShininess: word,
  }),
  'lw-attenuation-plot': widget(
    async () => (await import('../components/AttenuationPlot/AttenuationPlot')).AttenuationPlot,
    { ...CONTROL, light: text, attenuation: json, range: json },
  ),
  'lw-shading-compare': widget(
    async () => (await import('../components/ShadingCompare/ShadingCompare')).ShadingCompare,
    {
      ...VIEW,
      ...VALUE,
      object: text,
      left: json,
      right: json,
      mode: text,
      defaultMode: text,
      onModeChange: event,
      gain: json,
      defaultGain: json,
      onGainChange: event,
    },
  ),
  'lw-term-breakdown': widget(
    async () => (await import('../components/TermBreakdown/TermBreakdown')).TermBreakdown,
    VIEW,
  ),
  'lw-pixel-probe': widget(async () => (await import('../components/PixelProbe/PixelProbe')).PixelProbe, {
    ...VIEW,
    ...VALUE,
    poster: text,
  }),
  'lw-studio': widget(async () => (await import('../components/LightingStudio/LightingStudio')).LightingStudio, {
    ...JOINS,
    ...OWNER,
    defaultView: text,
    linkKey: word,
  }),
  'lw-shader-exercise': widget(
    async () => (await import('../components/ShaderExercise/ShaderExercise')).ShaderExercise,
    { labels: json, task: word, allow: json, storageKey: text, onResult: event },
  ),
  'lw-lesson': widget(
    async () => (await import('../course')).Lesson,
    { name: text, headingLevel: json, storageKey: text },
    true,
  ),
};
