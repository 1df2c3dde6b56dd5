import { renderScene } from 'react-lighting-widgets';

globalThis.bench = {
  /** As text, which leaves a page far sooner than a list of numbers. */
  async picture(size) {
    const { data } = await renderScene({}, size);
    return data.reduce((text, byte) => text + String.fromCharCode(byte), '');
  },
};
