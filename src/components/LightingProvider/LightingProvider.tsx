import type { ReactElement, ReactNode } from 'react';
import { StoreContext, useOwnStore } from '../state/context';
import { useNamedStore } from '../state/sceneIds';
import { bringsScene, type SceneProps } from '../state/store';

/** The props of `LightingProvider`. */
export interface LightingProviderProps extends SceneProps {
  children?: ReactNode;
}

/** Holds one scene for the canvases and controls inside it. It renders no element of its own. */
export function LightingProvider({ children, sceneId, ...props }: LightingProviderProps): ReactElement {
  const own = useOwnStore(props);
  const store = useNamedStore(sceneId, sceneId === undefined || bringsScene(props) ? own : undefined);
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}
