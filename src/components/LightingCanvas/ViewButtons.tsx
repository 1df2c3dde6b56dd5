import type { ReactElement } from 'react';
import { Icon } from '../shared/Icon';
import type { LightingCanvasLabels } from './labels';
import { ZOOM_STEP, type Orbit } from './useOrbit';

export function ViewButtons({ orbit, labels }: { orbit: Orbit; labels: LightingCanvasLabels }): ReactElement {
  const buttons: [string, string, () => void][] = [
    [labels.zoomOut, 'M3.5 8h9', () => orbit.zoomBy(1 / ZOOM_STEP)],
    [labels.zoomIn, 'M3.5 8h9M8 3.5v9', () => orbit.zoomBy(ZOOM_STEP)],
    [labels.resetView, 'M3 8a5 5 0 1 0 1.6-3.7L3 5.8M3 2.8v3h3', orbit.reset],
  ];
  return (
    <div className="lw-view-buttons">
      {buttons.map(([label, path, onClick]) => (
        <button key={path} type="button" aria-label={label} title={label} onClick={onClick}>
          <Icon path={path} />
        </button>
      ))}
    </div>
  );
}
