import { createContext } from 'react';

/** What the page has asked of a lesson. */
export const SettingsContext = /* @__PURE__ */ createContext<{ headingLevel: number; storageKey?: string }>({
  headingLevel: 2,
});
