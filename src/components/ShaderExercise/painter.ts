import { drawAnswer } from '../../marking/pictures';
import { ShaderError } from '../../marking/program';
import type { Answer } from '../../marking/types';
import { NoContextError } from '../../renderer/gpu/device';
import type { Size } from '../../renderer/page/layout';
import type { CompleteScene } from '../../scene/types';
import type { Spot } from '../../stage/view';
import { compare } from './compare';

export interface Order {
  answer: Answer;
  reference: Answer;
  scene: CompleteScene;
  size: Size;
}

/** The three pictures of one moment. */
export interface Frame extends Order, Record<'yours' | 'target' | 'difference', ImageData> {
  /** The code that drew `yours`: the answer, or else the last one that ran. */
  drawn?: Answer;
  /** The share of the pixels that differ. */
  share: number;
  worst: Spot;
  /** The worst pixel when this code was first drawn, which holds still while the pictures turn. */
  start: Spot;
}

const RETRY_MS = [100, 400, 1600, 5000];

/**
 * Waits for a lost context to come back. Each pixel is one fragment: a GPU may round the blend of several samples
 * differently from one draw to the next, and the difference would magnify that.
 */
async function draw(answer: Answer, order: Order, attempt = 0): Promise<ImageData> {
  try {
    return await drawAnswer(answer, order.scene, { ...order.size, antialias: false });
  } catch (error) {
    if (!(error instanceof NoContextError && error.lost && attempt < RETRY_MS.length)) throw error;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS[attempt]));
    return draw(answer, order, attempt + 1);
  }
}

/** A fault in the reference is the teacher's, and must not be taken for the learner's. */
const drawTarget = (order: Order): Promise<ImageData> =>
  draw(order.reference, order).catch((cause) => {
    throw cause instanceof ShaderError ? new Error(`task.reference: ${cause.message}`, { cause }) : cause;
  });

/** Draws frames, each building on the last. */
export function createPainter(): (order: Order) => Promise<Frame> {
  let last: Frame | undefined;
  const refused = new WeakSet<Answer>();

  async function drawYours(order: Order): Promise<Pick<Frame, 'yours' | 'drawn'>> {
    for (const drawn of [order.answer, last?.drawn]) {
      if (!drawn || refused.has(drawn)) continue;
      try {
        return { drawn, yours: await draw(drawn, order) };
      } catch (error) {
        // The check reports the code's own faults.
        if (!(error instanceof ShaderError)) throw error;
        refused.add(drawn);
      }
    }
    return { yours: new ImageData(order.size.width, order.size.height) };
  }

  return async (order) => {
    const { reference, scene, size } = order;
    const isSame = last?.reference === reference && last.size === size;
    const target = isSame && last!.scene === scene ? last!.target : await drawTarget(order);
    const { yours, drawn } = await drawYours(order);
    const { difference, share, worst } = compare(yours, target);
    const start = isSame && (last!.drawn === drawn || share === 0) ? last!.start : worst;
    const pictures = { yours, target, difference: new ImageData(difference, target.width, target.height) };
    return (last = { ...order, ...pictures, drawn, share, worst, start });
  };
}
