import { renderScene } from 'react-lighting-widgets';
import { checkShader } from 'react-lighting-widgets/exercises';
import { answerTo } from '../../../stories/parts/answers';
import { longestStall } from '../render/freeGpu.js';
import { SIZE, timed } from '../render/subject.js';

/** An answer that has never been read or compiled, as after a key press. */
let edits = 0;
const fresh = (...changes) =>
  answerTo('blinn', 'textbook', ['float d =', `float e = ${++edits}.0;\nfloat d =`, ...changes]);

globalThis.bench = {
  async right() {
    const times = { check: [], picture: [] };
    for (let round = -1; round < 9; round++) {
      const [picture, check] = [
        await timed(() => renderScene({}, SIZE)),
        await timed(() => checkShader('blinn', fresh())),
      ];
      if (round >= 0) [times.check[round], times.picture[round]] = [check, picture];
    }
    return times;
  },

  /** The longest search: no mistake fits, and no pair of them. */
  async nameless() {
    await checkShader('blinn', fresh());
    let time;
    const stall = await longestStall(
      async () => (time = await timed(() => checkShader('blinn', fresh('uKs * f', 'uKs * f * 0.9')))),
    );
    return { time, stall };
  },
};
