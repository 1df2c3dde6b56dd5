import type { ReactNode } from 'react';
import { LightingCanvas, LightingProvider, type Scene } from 'react-lighting-widgets';

/** A canvas beside a control, or above it on a narrow page. */
export function Figure({ scene, children }: { scene?: Scene; children: ReactNode }) {
  return (
    <LightingProvider defaultScene={scene}>
      <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'flex-start', gap: 16 }}>
        <LightingCanvas style={{ width: 480, maxWidth: '100%' }} />
        <div style={{ flex: '0 1 340px', minWidth: 0 }}>{children}</div>
      </div>
    </LightingProvider>
  );
}
