import type { ReactElement, ReactNode } from 'react';
import { StoreContext, useOwnStore } from '../state/context';
import type { SceneProps } from '../state/store';

/** The props of `LightingProvider`. */
export interface LightingProviderProps extends SceneProps {
  children?: ReactNode;
}

/** Holds one scene for the canvases and controls inside it. It renders no element of its own. */
export function LightingProvider({ children, ...props }: LightingProviderProps): ReactElement {
  return <StoreContext.Provider value={useOwnStore(props)}>{children}</StoreContext.Provider>;
}
