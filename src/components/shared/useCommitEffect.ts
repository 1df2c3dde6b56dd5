import { useEffect, useLayoutEffect } from 'react';

/** A layout effect that React 18 does not warn about on the server. */
export const useCommitEffect: typeof useLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
