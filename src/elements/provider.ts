// Each element is a root of its own, so `<lw-provider>` reaches those inside it through a scene id.
import type { SceneProps } from '../components/state/store';

const ownIds = new WeakMap<Element, string>();
let count = 0;

function ownIdOf(provider: Element): string {
  if (!ownIds.has(provider)) ownIds.set(provider, `lw-provider-${++count}`);
  return ownIds.get(provider)!;
}

/** The props that tie an element with no `sceneId` to its provider, or a provider to its elements. */
export function joinProvider(element: Element, { sceneId, scene, defaultScene }: SceneProps): SceneProps {
  if (sceneId !== undefined) return {};
  if (element.localName === 'lw-provider') return { sceneId: ownIdOf(element), defaultScene: defaultScene ?? {} };
  const provider = element.closest<Element & SceneProps>('lw-provider');
  if (!provider || scene !== undefined || defaultScene !== undefined) return {};
  return { sceneId: provider.sceneId ?? ownIdOf(provider) };
}
