import { LightingCanvas, type LightingCanvasProps, type Scene } from 'react-lighting-widgets';
import { Figures, Labelled } from './Figures';

export interface GalleryProps extends LightingCanvasProps {
  /** A scene for each caption. */
  scenes: Record<string, Scene>;
  width?: number;
  columns?: number;
}

/** Captioned canvases side by side, each with a scene of its own. */
export function Gallery({ scenes, width = 280, columns = 3, ...props }: GalleryProps) {
  return (
    <Figures width={width} columns={columns}>
      {Object.entries(scenes).map(([caption, scene]) => (
        <Labelled key={caption} caption={caption}>
          <LightingCanvas handles={false} {...props} scene={scene} />
        </Labelled>
      ))}
    </Figures>
  );
}

/** A scene for each value, with the value as its caption. */
export const vary = <const T extends string | number>(values: readonly T[], sceneOf: (value: T) => Scene) =>
  Object.fromEntries(values.map((value) => [value, sceneOf(value)]));
