/** Every string that `MipmapPyramid` shows or speaks. */
export interface MipmapPyramidLabels {
  title: string;
  /** Beside the title. `{count}` is the number of levels. */
  levels: string;
  /** Describes one level's picture. */
  level: string;
  loading: string;
  noTexture: string;
}

export const LABELS: MipmapPyramidLabels = {
  title: 'Mipmap',
  levels: 'Levels: {count}',
  level: 'Level {level}, {size} texels',
  loading: 'Loading…',
  noTexture: 'No texture, so no levels to show.',
};
