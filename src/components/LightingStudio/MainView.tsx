import { useState, type ReactElement } from 'react';
import { AttenuationPlot } from '../AttenuationPlot/AttenuationPlot';
import { LightingCanvas } from '../LightingCanvas/LightingCanvas';
import { LobePlot } from '../LobePlot/LobePlot';
import { ModelEditor } from '../ModelEditor/ModelEditor';
import { PixelProbe } from '../PixelProbe/PixelProbe';
import { ALL_FORMATS } from '../SceneCode/formats';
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
  // The editor stays, unseen, so that code which does not work yet survives a look at another view.
  const [hasEditor, setHasEditor] = useState(false);
  if (view === 'model' && !hasEditor) setHasEditor(true);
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
      {hasEditor && <ModelEditor hidden={view !== 'model'} object={object} labels={labels.ModelEditor} />}
      {view === 'code' && <SceneCode formats={ALL_FORMATS} labels={labels.SceneCode} />}
    </div>
  );
}
