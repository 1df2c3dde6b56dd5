import { isDue, type Work } from '../../math/work';
import { clamp } from '../../math/scalar';
import { quote } from '../../scene/messages';
import type { TextureOptions } from '../../scene/textureTypes';
import type { Material, Vec3 } from '../../scene/types';
import { Fault } from '../faults';
import type { Job } from '../job';
import { Scanner } from '../scanner';
import { plainText } from '../text';
import { TRACED, wouldShow } from './omissions';

/** A material has no slots for the last two: they can only repeat its `map`. */
type Slot = 'map' | 'specularMap' | 'normalMap' | 'emissionMap' | 'alpha' | 'ambient';

type Term = 'ambient' | 'diffuse' | 'specular' | 'emission';

export interface MapStatement {
  path: string;
  options: Omit<TextureOptions, 'source'>;
  /** `bump` is heights by the standard, and a normal map as Blender writes it. */
  isBump: boolean;
  /** An option that would change the picture, and is not read. */
  skipped?: string;
}

/** A `newmtl` block, before its images are read. */
export interface Definition {
  material: Material & Partial<Record<Term, Vec3>>;
  maps: Map<Slot, MapStatement>;
  hasDissolve?: boolean;
  isMatte?: boolean;
}

const COLORS = new Map(Object.entries({ ka: 'ambient', kd: 'diffuse', ks: 'specular', ke: 'emission' } as const));

const MAPS = new Map<string, Slot>([
  ['map_kd', 'map'],
  ['map_ks', 'specularMap'],
  ['map_ke', 'emissionMap'],
  ['map_d', 'alpha'],
  ['map_ka', 'ambient'],
  ...['norm', 'map_kn', 'bump', 'map_bump'].map((word) => [word, 'normalMap'] as const),
]);

const NUMBER = String.raw`\s+[+-]?[\d.][\d.e+-]{0,30}(?=\s)`;
const OPTION = new RegExp(
  String.raw`^-(?:(s|o|t|mm|bm|boost|texres)((?:${NUMBER}){1,3})|(clamp|blend[uv]|cc|imfchan|type|colorspace)\s+(\S+))\s+`,
  'i',
);

export const unquote = (text: string): string => text.replace(/^"(.*)"$/, '$1');

/** Options come first. All that is left is the file's name, spaces and all. */
function readMap(line: string, word: string): MapStatement {
  const options: MapStatement['options'] = {};
  let skipped: string | undefined;
  // Some exporters put this one after the name.
  let rest = line.replace(/^(.*\.\w+)\s+(-bm\s+\S+)$/, '$2 $1');
  for (let match; (match = OPTION.exec(rest)); rest = rest.slice(match[0].length)) {
    const option = (match[1] ?? match[3]).toLowerCase();
    const values = (match[2] ?? '').trim().split(/\s+/);
    const [u, v] = values.map((value) => clamp(Number(value) || 0, -1e9, 1e9));
    if (option === 's') options.repeat = [u, v ?? 1];
    if (option === 'o') options.offset = [u, v ?? 0];
    if (option === 'bm' && MAPS.get(word) === 'normalMap') options.strength = u;
    if (option === 'clamp' && /^on$/i.test(match[4])) options.wrap = 'clamp';
    if ((option === 't' && (u || v)) || (option === 'mm' && (u || (v ?? 1) !== 1))) skipped = option;
  }
  return { path: unquote(rest), options, isBump: word.endsWith('bump'), skipped };
}

function readColor(text: Scanner): Vec3 {
  const next = (): number => Math.max(0, text.coordinate());
  const red = next();
  return text.more() ? [red, next(), next()] : [red, red, red];
}

/** Returns what it leaves out, if that would have shown. */
function readStatement(word: string, text: Scanner, into: Definition): string | undefined {
  const { material } = into;
  if (COLORS.has(word)) material[COLORS.get(word)!] = readColor(text);
  else if (MAPS.has(word)) into.maps.set(MAPS.get(word)!, readMap(text.rest(), word));
  else if (word === 'ns') material.shininess = Math.max(0, text.coordinate());
  else if (word === 'illum') {
    const model = text.coordinate();
    into.isMatte = model <= 1;
    if (TRACED.includes(model)) return `the mirroring of illum ${model}`;
  } else if (word === 'tr') {
    // Some exporters, such as MeshLab, write the opacity here. Nobody models a surface that cannot be seen.
    if (!into.hasDissolve) material.opacity = clamp(1 - text.coordinate()) || 1;
  } else if (word === 'd') {
    if (text.more()) text.take('-halo');
    material.opacity = clamp(text.coordinate());
    into.hasDissolve = true;
  } else if (wouldShow(word, text)) return quote(word);
  return undefined;
}

/** The materials of an MTL file by name. A bad line is a warning, since the model can be shown without it. */
export function* readMtl(bytes: Uint8Array, file: string, job: Job): Work<Map<string, Definition>> {
  const text = new Scanner(yield* plainText(bytes));
  const definitions = new Map<string, Definition>();
  let current: Definition | undefined;
  let faults = 0;
  for (let line = 0; faults < 100 && text.advance(); line++, text.skipLine()) {
    if (isDue(16 * line + 15)) yield;
    const word = text.word().toLowerCase();
    try {
      if (word === 'newmtl') definitions.set(text.rest(), (current = { material: {}, maps: new Map() }));
      else if (current) {
        const unread = readStatement(word, text, current);
        if (unread) job.warn(`in ${quote(file)}, ${unread} is left out`);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults++;
      job.warn(`in ${quote(file)}, ${error.message}`);
    }
  }
  return definitions;
}
