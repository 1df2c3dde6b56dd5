import type { MinFilter, PatternName } from '../../scene/textureTypes';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';

type OptionName = PatternName | MinFilter | 'modulate' | 'decal' | 'clamp' | 'mirror';

/** Every string that `TextureControls` shows or speaks. A field's or an option's name is the key of its label. */
export interface TextureControlsLabels extends FieldLabels, Record<OptionName, string> {
  title: string;
  /** The title when `side` is `'back'`. */
  backTitle: string;
  map: string;
  normalMap: string;
  specularMap: string;
  none: string;
  /** Stands for any source that is no pattern. */
  image: string;
  /** The file button under the swatches. */
  chooseImage: string;
  /** The file button beside a menu. */
  choose: string;
  /** Shown when the file `{name}` cannot be used. */
  notAnImage: string;
  /** Shown in place of fields that need a texture. */
  noTexture: string;
  base: string;
  makeWhite: string;
  mode: string;
  magFilter: string;
  minFilter: string;
  wrap: string;
  /** The wrap mode `'repeat'`. */
  wrapRepeat: string;
  repeat: string;
  offset: string;
  s: string;
  t: string;
  anisotropy: string;
  strength: string;
  greenDown: string;
}

export const LABELS: TextureControlsLabels = {
  ...FIELD_LABELS,
  title: 'Texture',
  backTitle: 'Back texture',
  map: 'Colour map',
  normalMap: 'Normal map',
  specularMap: 'Specular map',
  none: 'None',
  image: 'Own image',
  chooseImage: 'Choose or drop an image…',
  choose: 'File…',
  notAnImage: '“{name}” is not an image that this browser can read. Try a PNG, JPEG or WebP file.',
  noTexture: 'No texture',
  base: 'Base colour',
  makeWhite: 'Make it white',
  mode: 'Mode',
  magFilter: 'Magnify',
  minFilter: 'Minify',
  wrap: 'Wrap',
  wrapRepeat: 'Repeat',
  repeat: 'Repeat',
  offset: 'Offset',
  s: 's',
  t: 't',
  anisotropy: 'Anisotropy',
  strength: 'Bump strength',
  greenDown: 'Green points down',
  checker: 'Checker',
  'uv-grid': 'UV grid',
  bricks: 'Bricks',
  tiles: 'Tiles',
  marble: 'Marble',
  wood: 'Wood',
  modulate: 'Modulate',
  decal: 'Decal',
  clamp: 'Clamp',
  mirror: 'Mirror',
  nearest: 'Nearest',
  linear: 'Linear',
  'nearest-mipmap-nearest': 'Nearest, nearest level',
  'linear-mipmap-nearest': 'Linear, nearest level',
  'nearest-mipmap-linear': 'Nearest, two levels',
  'linear-mipmap-linear': 'Linear, two levels',
};
