import { useCallback, useEffect, useMemo, useState } from 'react';
import { NO_REFLECTION } from '../../lighting/equation';
import { anchorAt, findAnchor, isHidden, type Anchor } from '../../probe/anchor';
import { seenBy } from '../../probe/holes';
import { explainPixel } from '../../probe/pixel';
import { firstHit, probeStageOf, rayThrough } from '../../probe/rays';
import type { AskGpu, Probe } from '../../probe/types';
import type { Reflection } from '../../reflection/model';
import type { Size } from '../../renderer/page/layout';
import type { CompleteScene } from '../../scene/types';
import type { Need } from '../../stage/assets';
import type { Surface } from '../../stage/stage';
import { viewOf, type Spot } from '../../stage/view';
import { useLoaded } from '../shared/useLoaded';
import type { Answered } from './authored';

export interface Reading {
  /** The scene that was probed, which lags behind the props while something loads. */
  scene: CompleteScene;
  /** Undefined on the background. */
  probe?: Probe;
  surface?: Surface;
  /** Those of authors' models. */
  calls: Answered[];
  hidden: boolean;
}

/** Probes the surface point that was under `spot` when it was chosen. Undefined until the scene has loaded. */
export function useProbe(scene: CompleteScene, size: Size | undefined, spot: Spot): Reading | undefined {
  // With no size, as in jsdom or while hidden, there is no pixel to probe and nothing to prepare.
  const shown = size && scene;
  const { value: stage } = useLoaded(useCallback((need: Need) => shown && probeStageOf(shown, need), [shown]));
  const [pin, setPin] = useState<{ spot: Spot; anchor?: Anchor }>();

  const setting = useMemo(() => {
    if (!stage || !size) return undefined;
    // The middle of the pixel, so that the numbers are those of the pixel on show.
    const snap = (share: number, pixels: number): number =>
      (Math.min(Math.floor(share * pixels), pixels - 1) + 0.5) / pixels;
    const centre = { x: snap(spot.x, size.width), y: snap(spot.y, size.height) };
    return { stage, centre, height: size.height, view: viewOf(stage.scene.camera, size.width / size.height) };
  }, [stage, size, spot]);
  if (setting && pin?.spot !== spot) setPin({ spot, anchor: anchorAt(setting.stage, setting.view, setting.centre) });

  const draft = useMemo(() => {
    if (!setting || pin?.spot !== spot) return undefined;
    const { stage, view, centre, height } = setting;
    // With no surface to stay on, the probe stays on its pixel.
    const hit =
      (pin.anchor && findAnchor(stage, pin.anchor)) ??
      firstHit(stage, stage.parts, rayThrough(view, centre), seenBy({ view, height }));
    // What is asked of an author's model does not depend on its answers, so a first pass collects the questions.
    const read = (results: Reflection[] = []): Reading => {
      const calls: Answered[] = [];
      const ask: AskGpu = (call) => {
        const result = results[calls.length] ?? NO_REFLECTION;
        calls.push({ ...call, result });
        return result;
      };
      const probe = hit && explainPixel(stage, view, height, hit, ask);
      const hidden = Boolean(probe && isHidden(stage, view, probe.position));
      return { scene: stage.scene, probe, hidden, calls, surface: hit?.part[hit.back ? 'back' : 'front'] };
    };
    return { read, first: read() };
  }, [setting, pin, spot]);

  const [answered, setAnswered] = useState<Reading>();
  useEffect(() => {
    if (!draft?.first.calls.length) return setAnswered(undefined);
    let current = true;
    void import('./onGpu')
      .then(({ answerCalls }) => answerCalls(draft.first.calls))
      // The canvas meets the same fault, and reports it.
      .then(draft.read, () => undefined)
      .then((reading) => current && setAnswered(reading));
    return () => void (current = false);
  }, [draft]);
  return draft?.first.calls.length ? answered : draft?.first;
}
