import { forwardRef } from 'react';
import type { ForwardRefExoticComponent, ForwardRefRenderFunction, PropsWithoutRef, RefAttributes } from 'react';
import type { JoinProps, SceneProps } from '../state/store';
import { LightingProvider } from './LightingProvider';

/** `forwardRef` for a widget that takes `sceneId`. With one, the widget finds itself in a provider of that scene. */
export function joinable<Root, Props extends JoinProps>(
  render: ForwardRefRenderFunction<Root, PropsWithoutRef<Props>>,
): ForwardRefExoticComponent<PropsWithoutRef<Props> & RefAttributes<Root>> {
  const Widget = forwardRef(render as ForwardRefRenderFunction<Root, object>);
  const Joined = forwardRef<Root, Props>((props, ref) => {
    const { sceneId, ...own } = props as SceneProps;
    if (sceneId === undefined) return <Widget {...own} ref={ref} />;
    const { scene, defaultScene, onSceneChange, onSceneChangeEnd, ...rest } = own;
    return (
      <LightingProvider {...{ sceneId, scene, defaultScene, onSceneChange, onSceneChangeEnd }}>
        <Widget {...rest} ref={ref} />
      </LightingProvider>
    );
  });
  Joined.displayName = render.name;
  return Joined;
}
