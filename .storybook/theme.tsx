import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { type PropsWithChildren, useLayoutEffect, useSyncExternalStore } from 'react';
import { addons } from 'storybook/preview-api';
import { create } from 'storybook/theming';

type Theme = 'light' | 'dark';

const fontBase = "'Inter Variable', system-ui, sans-serif";
const docsThemes = {
  light: create({ base: 'light', fontBase }),
  dark: create({ base: 'dark', fontBase, appContentBg: '#16181d', appPreviewBg: '#16181d' }),
};

/** The widgets follow the host page's `color-scheme`, and so do the page colours in preview.css. */
export function applyTheme(theme: Theme): void {
  document.documentElement.style.colorScheme = theme;
}

// A docs page with no story has no context to read globals from, so take the toolbar's choice from the channel.
function subscribe(notify: () => void): () => void {
  addons.getChannel().on('globalsUpdated', notify);
  return () => addons.getChannel().off('globalsUpdated', notify);
}

function toolbarTheme(): Theme {
  const [event] = addons.getChannel().last('globalsUpdated') ?? addons.getChannel().last('setGlobals') ?? [];
  return (event?.userGlobals ?? event?.globals)?.theme === 'dark' ? 'dark' : 'light';
}

/** A docs page that follows the toolbar's light and dark switch. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>) {
  const theme = useSyncExternalStore(subscribe, toolbarTheme);
  useLayoutEffect(() => applyTheme(theme), [theme]);
  return <DocsContainer {...props} theme={docsThemes[theme]} />;
}
