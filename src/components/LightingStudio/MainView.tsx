import type { ReactElement } from 'react';
import { AttenuationPlot } from '../AttenuationPlot/AttenuationPlot';
import { LightingCanvas } from '../LightingCanvas/LightingCanvas';
import { LobePlot } from '../LobePlot/LobePlot';
import { PixelProbe } from '../PixelProbe/PixelProbe';
import { SceneCode } from '../SceneCode/SceneCode';
import { ShadingCompare } from '../ShadingCompare/ShadingCompare';
import { TermBreakdown } from '../TermBreakdown/TermBreakdown';
import { VectorDiagram } from '../VectorDiagram/VectorDiagram';
import type { StudioView, WidgetLabels } from './labels';

interface Props {
  view: StudioView;
  object: string | undefined;
  labels: WidgetLabels;
}

/** Views that are no picture themselves have one beside them, so that every edit shows. */
export function MainView({ view, object, labels }: Props): ReactElement {
  return (
    <div className="lw-studio-view" data-view={view}>
      {view !== 'probe' && view !== 'compare' && <LightingCanvas labels={labels.LightingCanvas} />}
      {view === 'probe' && <PixelProbe labels={{ ...labels.LightingCanvas, ...labels.PixelProbe }} />}
      {view === 'compare' && <ShadingCompare object={object} labels={labels.ShadingCompare} />}
      {view === 'terms' && <TermBreakdown labels={labels.TermBreakdown} />}
      {view === 'diagrams' && (
        <>
          <AttenuationPlot labels={labels.AttenuationPlot} />
          <LobePlot object={object} labels={labels.LobePlot} />
          <VectorDiagram labels={labels.VectorDiagram} />
        </>
      )}
      {view === 'code' && <SceneCode labels={labels.SceneCode} />}
    </div>
  );
}
