import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../scene/messages';
import type { Geometry, ModelGeometry } from '../../scene/types';
import { Lease } from '../../stage/assets';
import type { StagedModel } from '../../models/staged';
import { needModel } from '../../stage/models';
import { useLatest } from '../shared/useLatest';

export const modelOf = (geometry?: Geometry): ModelGeometry | undefined =>
  typeof geometry === 'object' && geometry.type === 'model' ? geometry : undefined;

/** What is known of a model that has loaded. */
export interface Loaded {
  geometry: ModelGeometry;
  triangles: number;
  hasMaterials: boolean;
  warnings: string[];
}

export interface ModelFiles {
  /** While a model loads, the whole percent that is done. */
  percent?: number;
  error?: string;
  /** The last model to load, while it is on show. */
  loaded?: Loaded;
  open(geometry: ModelGeometry): void;
  /** Stops the load, so that a slow one cannot replace a later choice. */
  cancel(): void;
}

const describe = (geometry: ModelGeometry, { pieces, warnings }: StagedModel): Loaded => ({
  geometry,
  warnings,
  triangles: pieces.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0),
  hasMaterials: pieces.some(({ mesh, material }) => material ?? mesh.colors),
});

const firstOf = (geometry?: Geometry): unknown => [modelOf(geometry)?.src].flat()[0];

/** Loads models through the asset that canvases use, and calls `onLoad` only for one that can be shown. */
export function useModelFiles(shown: Geometry, onLoad: (loaded: Loaded) => void): ModelFiles {
  const [status, setStatus] = useState<Pick<ModelFiles, 'percent' | 'error'>>({});
  const [last, setLast] = useState<Loaded & { lease: Lease }>();
  const loading = useRef<Lease>(undefined);
  // The value may be edited while a file is read.
  const latest = useLatest(onLoad);

  function cancel(): void {
    loading.current?.release();
    loading.current = undefined;
    setStatus({});
  }

  useEffect(() => cancel, []);
  // Held until the next model comes, so that the canvases find it loaded however late the scene reaches them.
  useEffect(() => () => last?.lease.release(), [last]);

  async function open(geometry: ModelGeometry): Promise<void> {
    cancel();
    const lease = (loading.current = new Lease());
    const isWanted = (): boolean => loading.current === lease;
    let percent = 0;
    const report = (share: number): void => {
      if (isWanted() && percent < Math.floor(100 * share)) setStatus({ percent: (percent = Math.floor(100 * share)) });
    };
    setStatus({ percent });
    try {
      const model = await lease.finish((need) => (isWanted() ? needModel(need, geometry, report) : undefined));
      if (!model || !isWanted()) return;
      const loaded = describe(geometry, model);
      latest.current(loaded);
      loading.current = undefined;
      setLast({ ...loaded, lease });
      setStatus({});
    } catch (error) {
      if (!isWanted()) return;
      cancel();
      setStatus({ error: messageOf(error) });
    }
  }

  const loaded = last && firstOf(last.geometry) === firstOf(shown) ? last : undefined;
  return { ...status, loaded, cancel, open: (geometry) => void open(geometry) };
}
