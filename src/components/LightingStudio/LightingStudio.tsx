import {
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { check, oneOf } from '../../scene/check/values';
import { classes } from '../shared/classes';
import { useOwnValue } from '../state/useOwnValue';
import { FieldContext } from '../fields/context';
import { mergeLabels } from '../fields/labels';
import { RadioGroup } from '../fields/RadioGroup';
import { useSceneStore } from '../LightingCanvas/useCanvasScene';
import { StoreContext, useStoreSlice } from '../state/context';
import type { SceneProps } from '../state/store';
import { joinable } from '../LightingProvider/joinable';
import { Consent } from './Consent';
import { LABELS, STUDIO_VIEWS, type LightingStudioLabels, type StudioText, type StudioView } from './labels';
import { MainView } from './MainView';
import { Settings } from './Settings';
import { Toolbar } from './Toolbar';
import { useHistory, type Timeline } from './useHistory';
import { useSharing } from './useSharing';

/** The props of `LightingStudio`. Any others go to its root element. */
export interface LightingStudioProps extends SceneProps, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** What the main area shows first. Defaults to `'picture'`. */
  defaultView?: StudioView;
  /** The name under which a link's hash holds the scene: `'scene'` by default. `false` turns links off. */
  linkKey?: string | false;
  /** Replacements for any of the Studio's strings, and under `widgets` for those of the widgets inside. */
  labels?: Partial<LightingStudioLabels>;
}

const checkView = (input: unknown): StudioView => check(oneOf('view', STUDIO_VIEWS), input, 'defaultView');

/** Ctrl or ⌘ with Z, Shift+Z or Y. A text field keeps its own undo. */
function handleShortcut(event: KeyboardEvent, timeline: Timeline): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (/^text(area)?$/.test((event.target as HTMLInputElement).type)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) timeline.redo();
  else timeline.undo();
}

/** Every widget in one place, with undo and redo, files and links. */
export const LightingStudio = /* @__PURE__ */ joinable<HTMLDivElement, LightingStudioProps>(
  function LightingStudio(props, ref): ReactElement {
    const { scene, defaultScene, onSceneChange, onSceneChangeEnd, ...own } = props;
    const { defaultView, linkKey = 'scene', labels, className, onKeyDown, ...dom } = own;
    const text = mergeLabels<StudioText>(LABELS, labels);
    const root = useRef<HTMLDivElement>(null);
    useImperativeHandle(ref, () => root.current!, []);
    const store = useSceneStore({ scene, defaultScene, onSceneChange, onSceneChangeEnd });
    const timeline = useHistory(store);
    const sharing = useSharing({ root, linkKey, text, store, load: timeline.load });
    const view = useOwnValue<StudioView>({ defaultValue: defaultView }, 'picture', checkView);
    const [chosen, setChosen] = useState<string>();
    const object = useStoreSlice(
      store,
      ({ scene: { objects } }) => (objects.find(({ id }) => id === chosen) ?? objects[0])?.id,
    );

    return (
      <div
        role="group"
        aria-label={text.title}
        {...dom}
        ref={root}
        className={classes('lw-panel lw-studio', className)}
        onKeyDown={(event) => {
          onKeyDown?.(event);
          if (!event.defaultPrevented) handleShortcut(event, timeline);
        }}
      >
        <StoreContext.Provider value={store}>
          <FieldContext.Provider value={{ labels: text, end: store.end }}>
            <Toolbar
              timeline={timeline}
              sharing={view.error ? { ...sharing, outcome: { message: view.error, failed: true } } : sharing}
              hasLinks={linkKey !== false}
              text={text}
            />
            {sharing.offer && <Consent offer={sharing.offer} text={text} />}
            <div className="lw-studio-body">
              <div className="lw-studio-main">
                <RadioGroup
                  label={text.views}
                  options={STUDIO_VIEWS.map((value) => ({ value, label: text[value] }))}
                  value={view.shown}
                  onChange={(next) => view.change(() => next)}
                />
                <MainView view={view.shown} object={object} labels={text.widgets} />
              </div>
              <Settings store={store} object={object} onObject={setChosen} text={text} />
            </div>
          </FieldContext.Provider>
        </StoreContext.Provider>
      </div>
    );
  },
);
