import { useMemo, type ReactElement } from 'react';
import { Icon } from '../shared/Icon';
import { useLatest } from '../shared/useLatest';
import type { LightingCanvasLabels } from './labels';
import { ZOOM_STEP, type Orbit } from './useOrbit';

/** They are the same in every frame of a moving scene, so React is given the same elements and skips them. */
export function ViewButtons({ orbit, labels }: { orbit: Orbit; labels: LightingCanvasLabels }): ReactElement {
  const { zoomOut, zoomIn, resetView } = labels;
  const latest = useLatest(orbit);
  return useMemo(() => {
    const buttons: [string, string, () => void][] = [
      [zoomOut, 'M3.5 8h9', () => latest.current.zoomBy(1 / ZOOM_STEP)],
      [zoomIn, 'M3.5 8h9M8 3.5v9', () => latest.current.zoomBy(ZOOM_STEP)],
      [resetView, 'M3 8a5 5 0 1 0 1.6-3.7L3 5.8M3 2.8v3h3', () => latest.current.reset()],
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
  }, [latest, zoomOut, zoomIn, resetView]);
}
