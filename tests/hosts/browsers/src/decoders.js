import { loadModel } from 'react-lighting-widgets/models';

/** The number of corners in a file, or the error. */
window.cornersIn = (bytes) =>
  loadModel(new File([Uint8Array.from(bytes)], 'model')).then(
    ({ parts }) => parts[0].geometry.indices.length,
    ({ message }) => message,
  );
