import { modelSource, upAxis } from '../scene/check/geometry';
import { boolean, check } from '../scene/check/values';
import { kindOf, present } from '../scene/share';
import type { ModelGeometry } from '../scene/types';
import { Job } from './job';
import { readParts } from './read';
import { settle } from './settle';
import type { LoadModelOptions, Model } from './types';

/**
 * Reads an OBJ, STL, PLY or glTF model from a URL, a file, or a file together with its materials and images. In Node
 * it also takes a path or a `file:` URL. Rejects with an error that names the file, the place and the cause.
 */
export async function loadModel(source: ModelGeometry['src'], options: LoadModelOptions = {}): Promise<Model> {
  const src = check(modelSource, kindOf(source) === 'FileList' ? [...(source as File[])] : source, 'source');
  const up = check(upAxis, options.up, 'up');
  const job = new Job(options.signal, options.onProgress);
  job.recenter = check(boolean, options.recenter ?? false, 'recenter');
  const parts = await readParts({ src, up }, job, 0.99);
  const offset = await job.run(settle(parts, up, job));
  options.onProgress?.(1);
  return {
    parts: parts.map(({ name, mesh, material }) =>
      present({ name: name || undefined, geometry: present({ type: 'mesh' as const, ...mesh }), material }),
    ),
    warnings: job.warnings,
    ...(offset && { offset }),
  };
}
