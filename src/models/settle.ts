import { rewind } from '../geometry/winding';
import { add, ZERO, type Vec3 } from '../math/vec3';
import type { Work } from '../math/work';
import type { ModelGeometry } from '../scene/types';
import type { Job, RawPart } from './job';
import { centre, checkDistance } from './mesh/origin';

/** The front of a one-sided surface is the side that is drawn, so only its winding can say which that is. */
const mayRewind = ({ material }: RawPart): boolean => material?.doubleSided !== false;

/** The last steps for parts of any format. If the job recentres them, returns what to add to get the file's positions. */
export function* settle(parts: RawPart[], up: ModelGeometry['up'], job: Job): Work<Vec3 | undefined> {
  for (const part of parts) if (part.mesh.normals && mayRewind(part)) yield* rewind(part.mesh);
  yield* checkDistance(parts, job);
  if (!job.recenter) return undefined;
  const [x, y, z] = job.origin ?? ZERO;
  return add(up === 'z' ? [x, z, -y] : [x, y, z], yield* centre(parts));
}
