import { useId, type ReactElement } from 'react';
import type { PlanarShade } from '../../lighting/planar';
import { Arrow, Ground, Letter } from '../diagram/marks';
import { arc, polar, sector } from '../diagram/shapes';
import { clearOf, PRODUCTS, RINGS, spread, sweepOf, type VectorName } from './layout';

/** The surface, the vectors and the angles between them. */
export function Drawing({ shade, drawn }: { shade: PlanarShade; drawn: readonly VectorName[] }): ReactElement {
  const fade = useId();
  const angles = drawn.map((name) => shade[name]);
  const places = spread(angles, 9);
  const lines = [...angles, shade.n - 90, shade.n + 90];
  const arcs = PRODUCTS.filter(({ pair }) => pair.every((name) => drawn.includes(name))).map((product) => {
    const from = shade[product.pair[0]];
    return { ...product, from, to: from + sweepOf(shade, product) };
  });
  return (
    <>
      <path className="lw-diagram-grid" d={arc(shade.n - 90, shade.n + 90, RINGS.arrow)} />
      <linearGradient id={fade} x2="0" y2="1" className="lw-diagram-scale">
        <stop stopColor="currentColor" stopOpacity="0.16" />
        <stop offset="0.72" stopColor="currentColor" stopOpacity="0" />
      </linearGradient>
      <path d={sector(90, 270, RINGS.arrow + 20)} fill={`url(#${fade})`} transform={`rotate(${shade.n})`} />
      <Ground reach={RINGS.arrow + 20} normal={shade.n} />
      {arcs.map(({ letter, symbol, from, to, radius }) => (
        <g key={letter} data-lw-symbol={symbol}>
          <path className="lw-diagram-wash" d={sector(from, to, radius)} />
          <path className="lw-diagram-thin" d={arc(from, to, radius)} />
        </g>
      ))}
      {[...drawn].reverse().map((name) => (
        <Arrow key={name} symbol={name} angle={shade[name]} length={RINGS.arrow} />
      ))}
      <circle className="lw-diagram-dot" r="3" />
      {arcs.map(({ letter, symbol, from, to, radius }) => {
        const at = polar(clearOf(lines, (from + to) / 2, radius + 10), radius + 10);
        return <Letter key={letter} symbol={symbol} angle={letter} at={at} />;
      })}
      {drawn.map((name, i) => (
        <Letter key={name} symbol={name} at={polar(places[i], RINGS.letter)} />
      ))}
    </>
  );
}
