'use client';

export { LightingProvider, type LightingProviderProps } from './components/LightingProvider/LightingProvider';
export { useLighting, type Lighting } from './components/LightingProvider/useLighting';
export type * from './scene/publicTypes';
export { LightController, type LightControllerProps } from './components/LightController/LightController';
export type { LightControllerLabels } from './components/LightController/labels';
export { MaterialPicker, type MaterialPickerProps } from './components/MaterialPicker/MaterialPicker';
export type { MaterialPickerLabels } from './components/MaterialPicker/labels';
export { ShadingModeToggle, type ShadingModeToggleProps } from './components/ShadingModeToggle/ShadingModeToggle';
export type { ShadingModeToggleLabels } from './components/ShadingModeToggle/labels';
export type { LightingCanvasLabels } from './components/LightingCanvas/labels';
export { LightingCanvas, type LightingCanvasProps } from './components/LightingCanvas/LightingCanvas';
export { renderScene, type RenderOptions } from './renderer/renderScene';
