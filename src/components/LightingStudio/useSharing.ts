import { useEffect, useState, type RefObject } from 'react';
import { MAX_SCENE_BYTES } from '../../scene/limits';
import { messageOf } from '../../scene/messages';
import { parseScene, serializeScene } from '../../scene/saving';
import type { CompleteScene, Scene } from '../../scene/types';
import { fillIn } from '../fields/labels';
import { copyText } from '../shared/copyText';
import { useLatest } from '../shared/useLatest';
import { download, pngOf } from './files';
import type { LightingStudioLabels } from './labels';
import { addressWithScene, sceneInAddress } from './links';

/** What came of the reader's last request. */
export interface Outcome {
  message: string;
  failed?: boolean;
  /** An address to copy by hand. */
  address?: string;
}

export interface Sharing {
  outcome?: Outcome;
  savePicture(): void;
  saveScene(): void;
  openScene(file: File): void;
  copyLink(): void;
}

interface Options {
  root: RefObject<HTMLElement | null>;
  linkKey: string | false;
  text: LightingStudioLabels;
  current(): CompleteScene;
  load(scene: Scene): void;
}

/** Files and links. A failure is reported, and leaves the scene as it was. */
export function useSharing({ root, linkKey, text, current, load }: Options): Sharing {
  const [outcome, setOutcome] = useState<Outcome>();
  const attempt = (action: () => Promise<Outcome>): void =>
    void action().then(setOutcome, (error) => setOutcome({ message: messageOf(error), failed: true }));
  const save = (name: string, content: Blob): Outcome => {
    download(root.current!.ownerDocument, name, content);
    return { message: fillIn(text.saved, { name }) };
  };

  const latestLoad = useLatest(load);
  useEffect(() => {
    function openLink(): void {
      const link = linkKey === false ? null : sceneInAddress(location.href, linkKey);
      try {
        if (link !== null) latestLoad.current(parseScene(link));
      } catch (error) {
        setOutcome({ message: messageOf(error), failed: true });
      }
    }
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, [linkKey, latestLoad]);

  return {
    outcome,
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
        load(parseScene(await file.slice(0, 2 * MAX_SCENE_BYTES + 4).arrayBuffer()));
        return { message: fillIn(text.opened, { name: file.name }) };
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
