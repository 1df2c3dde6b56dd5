import type { ResolvedTexture } from '../scene/resolveTexture';

type Filters = Pick<ResolvedTexture, 'minFilter' | 'magFilter' | 'anisotropy'>;

/** Above 1, Direct3D filters linearly whatever was asked. So any other filter wins, on every device alike. */
export const anisotropyOf = ({ minFilter, magFilter, anisotropy }: Filters): number =>
  minFilter === 'linear-mipmap-linear' && magFilter === 'linear' ? anisotropy : 1;
