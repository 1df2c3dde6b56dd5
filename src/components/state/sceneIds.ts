import { useState } from 'react';
import { quote, suggest } from '../../scene/messages';
import { useCommitEffect } from '../shared/useCommitEffect';
import { standInStore, type SceneStore } from './store';

/** A mounted widget with a `sceneId`. */
interface Member {
  id: string;
  /** The scene that it brings, if any. */
  own?: SceneStore;
  /** Someone with its id has come or gone. */
  update(): void;
}

/** How long a widget waits before it says that its scene is missing. It still joins one that comes later. */
const PATIENCE_MS = 4000;

const MEMBERS = /* @__PURE__ */ Symbol.for('lw.sceneIds');

/** Two bundles on a page may each hold a copy of the library. Only effects come here, so a server keeps nothing. */
const everyone = (): Set<Member> => ((globalThis as Record<symbol, Set<Member>>)[MEMBERS] ??= new Set());

const owners = (): Member[] => [...everyone()].filter(({ own }) => own);

let waiting: SceneStore | undefined;

/** The store of the scene with this id. `own` is offered to all others who ask for it, in any React root. */
export function useNamedStore(id: string | undefined, own: SceneStore | undefined): SceneStore {
  const [found, setFound] = useState<SceneStore>();

  useCommitEffect(() => {
    if (id === undefined) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const refuse = (why: string): void => setFound(standInStore(new Error(`sceneId: ${why}`)));
    function giveUp(): void {
      const ids = owners().map((one) => one.id);
      const remedy = ids.length ? suggest(id, ids) : 'give one widget with this id a scene or a defaultScene.';
      refuse(`no widget owns the scene ${quote(id)}; ${remedy}`);
    }
    const me: Member = {
      id,
      own,
      update() {
        const owner = owners().find((one) => one.id === id);
        if (own && owner !== me) return refuse(`${quote(id)} has two owners; give its scene to one widget only.`);
        clearTimeout(timer);
        if (!owner) timer = setTimeout(giveUp, PATIENCE_MS);
        setFound(own ? undefined : owner?.own);
      },
    };
    const announce = (): void => everyone().forEach((one) => one.id === id && (own || one === me) && one.update());
    everyone().add(me);
    announce();
    return () => {
      clearTimeout(timer);
      everyone().delete(me);
      announce();
      setFound(undefined);
    };
  }, [id, own]);

  return found ?? own ?? (waiting ??= standInStore());
}
