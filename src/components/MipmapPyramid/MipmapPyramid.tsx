import { useContext, type HTMLAttributes } from 'react';
import type { Texture } from '../../scene/textureTypes';
import type { Material } from '../../scene/types';
import { Heading } from '../fields/Heading';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { Panel } from '../fields/Panel';
import { materialBinding, sideFault, type MaterialTargetProps } from '../MaterialPicker/binding';
import { StoreContext, useStable, useStoreSlice } from '../state/context';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { LABELS, type MipmapPyramidLabels } from './labels';
import { LevelFigure } from './LevelFigure';
import { usePyramid } from './usePyramid';

/** The props of `MipmapPyramid`. */
export interface MipmapPyramidProps
  extends JoinProps, MaterialTargetProps, Omit<HTMLAttributes<HTMLElement>, 'children'> {
  /** The texture to show. Defaults to the `map` of the provider's object. */
  texture?: Texture;
  /** Underlines each level with its colour in the `'mipmap'` view. */
  tint?: boolean;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<MipmapPyramidLabels>;
}

/** A texture without its placement, which changes no level. */
const imageOf = (map: Texture | undefined): Texture | undefined =>
  typeof map === 'object' ? { source: map.source, version: map.version } : map && { source: map, version: undefined };

/** The frame keeps its size, so more levels take smaller cells. */
const columnsFor = (levels: number): number => (levels <= 9 ? 4 : levels <= 12 ? 5 : 6);

/** Shows every mipmap level of a texture, each with its size. */
export const MipmapPyramid = /* @__PURE__ */ joinable<HTMLElement, MipmapPyramidProps>(function MipmapPyramid(
  { texture, object, side = 'front', tint = false, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const provider = useContext(StoreContext);
  const binding = materialBinding(object, side === 'back');
  const bound = useStoreSlice(texture === undefined ? provider : undefined, ({ scene, error, waiting }) => ({
    map: imageOf((binding.read(scene) as Material).map),
    fault: waiting ? undefined : (error?.message ?? binding.fault?.(scene)),
    waiting,
  }));
  const srgb = useStoreSlice(provider, ({ scene }) => scene.shading.gamma === 'srgb') ?? false;
  const { loading, pyramid, error } = usePyramid(useStable(bound ? bound.map : texture), srgb);
  const fault = sideFault(side) ?? bound?.fault ?? error?.message;
  const levels = (!fault && pyramid?.levels) || [];
  const state = fault ? 'error' : loading || bound?.waiting ? 'loading' : 'ready';

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-mipmap-pyramid"
      label={text.title}
      labels={FIELD_LABELS}
      onGestureEnd={() => {}}
    >
      <Heading title={text.title}>
        {levels.length > 0 && <span className="lw-note">{fillIn(text.levels, { count: levels.length })}</span>}
      </Heading>
      <div
        className="lw-levels"
        data-columns={columnsFor(levels.length)}
        data-lw-picture=""
        data-state={state}
        data-lw-cause={fault ?? (loading ? 'its texture has not loaded yet' : undefined)}
      >
        {levels.map((_, index) => (
          <LevelFigure key={index} pyramid={pyramid!} index={index} tint={tint} label={text.level} state={state} />
        ))}
        {fault ? (
          <span className="lw-error" role="alert" dir="ltr">
            {fault}
          </span>
        ) : (
          !pyramid && <span className="lw-note">{loading ? text.loading : text.noTexture}</span>
        )}
      </div>
    </Panel>
  );
});
