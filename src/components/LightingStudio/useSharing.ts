import { useEffect, useState, type RefObject } from 'react';
import { MAX_SCENE_BYTES } from '../../scene/limits';
import { messageOf } from '../../scene/messages';
import { parseScene, serializeScene } from '../../scene/saving';
import type { CompleteScene, CustomModel, Scene } from '../../scene/types';
import { fillIn } from '../fields/labels';
import { copyText } from '../shared/copyText';
import { useLatest } from '../shared/useLatest';
import type { SceneStore } from '../state/store';
import { download, pngOf } from './files';
import type { StudioText } from './labels';
import { addressWithScene, sceneInAddress } from './links';
import { codeIn, withoutCode } from './sceneCode';

/** What came of the reader's last request. */
export interface Outcome {
  message: string;
  failed?: boolean;
  /** An address to copy by hand. */
  address?: string;
}

/** A scene that waits for the reader to say whether its code may run. */
export interface Offer {
  models: CustomModel[];
  answer(choice: 'run' | 'strip' | 'cancel'): void;
}

export interface Sharing {
  outcome?: Outcome;
  offer?: Offer;
  savePicture(): void;
  saveScene(): void;
  openScene(file: File): void;
  copyLink(): void;
}

interface Options {
  root: RefObject<HTMLElement | null>;
  linkKey: string | false;
  text: StudioText;
  store: SceneStore;
  load(scene: Scene): void;
}

/** Files and links. A failure is reported, and leaves the scene as it was. */
export function useSharing({ root, linkKey, text, store, load }: Options): Sharing {
  const current = (): CompleteScene => store.get().scene;
  const [outcome, setOutcome] = useState<Outcome>();
  const [offer, setOffer] = useState<Offer>();
  const attempt = (action: () => Promise<Outcome | undefined>): void =>
    void action().then(setOutcome, (error) => setOutcome({ message: messageOf(error), failed: true }));
  const save = (name: string, content: Blob): Outcome => {
    download(root.current!.ownerDocument, name, content);
    return { message: fillIn(text.saved, { name }) };
  };

  const latestLoad = useLatest(load);
  /** Code that the Studio is already running needs no consent. */
  function receive(scene: CompleteScene, opened?: Outcome): Outcome | undefined {
    const running = codeIn(current());
    const models = [...codeIn(scene).values()].filter(({ glsl }) => !running.has(glsl));
    const answer: Offer['answer'] = (choice) => {
      setOffer(undefined);
      if (choice !== 'cancel') latestLoad.current(choice === 'run' ? scene : withoutCode(scene));
      setOutcome(choice === 'cancel' ? undefined : opened);
    };
    if (models.length > 0) {
      setOffer({ models, answer });
      return { message: text.hasCode };
    }
    answer('run');
    return opened;
  }

  const latestReceive = useLatest(receive);
  useEffect(() => {
    function openLink(): void {
      const link = linkKey === false ? null : sceneInAddress(location.href, linkKey);
      try {
        if (link !== null) setOutcome(latestReceive.current(parseScene(link)));
      } catch (error) {
        setOutcome({ message: messageOf(error), failed: true });
      }
    }
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, [linkKey, store, latestReceive]);

  return {
    outcome,
    offer,
    savePicture: () =>
      attempt(async () => {
        setOutcome({ message: text.drawing });
        const shown = root.current!.querySelector<HTMLCanvasElement>(
          '[data-view=picture] .lw-canvas[data-state=ready] > canvas',
        );
        return save('lighting.png', await pngOf(current(), shown));
      }),
    saveScene: () =>
      attempt(async () => save('scene.json', new Blob([serializeScene(current())], { type: 'application/json' }))),
    openScene: (file) =>
      attempt(async () => {
        // Enough of a huge file for the parser to refuse it, even in UTF-16.
        const scene = parseScene(await file.slice(0, 2 * MAX_SCENE_BYTES + 4).arrayBuffer());
        return latestReceive.current(scene, { message: fillIn(text.opened, { name: file.name }) });
      }),
    copyLink: () =>
      attempt(async () => {
        const address = addressWithScene(
          location.href,
          linkKey as string,
          serializeScene(current(), { format: 'link' }),
        );
        return copyText(address).then(
          () => ({ message: text.copied }),
          () => ({ message: text.copyByHand, address }),
        );
      }),
  };
}
