// SwiftShader's arithmetic may round differently on another processor, which can also tip a pixel over a hard edge.
const CHANNEL_TOLERANCE = 2;
const STRAY_PIXELS = 4;

/** Compares two RGBA pictures. Returns null if they match, else why not and, for equal sizes, a picture of where. */
export function comparePictures(expected, actual) {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) {
    return { reason: `the picture is ${actual.width} × ${actual.height} but the snapshot is ${width} × ${height}` };
  }
  const data = new Uint8Array(width * height * 4);
  let changed = 0;
  let worst = 0;
  for (let at = 0; at < data.length; at += 4) {
    let change = 0;
    for (let i = at; i < at + 4; i++) change = Math.max(change, Math.abs(expected.data[i] - actual.data[i]));
    worst = Math.max(worst, change);
    const differs = change > CHANNEL_TOLERANCE;
    if (differs) changed++;
    const faded = expected.data[at + 1] / 3;
    data.set(differs ? [255, 0, 255, 255] : [faded, faded, faded, 255], at);
  }
  if (changed <= STRAY_PIXELS) return null;
  return { reason: `${changed} pixels differ, by up to ${worst} of 255`, diff: { width, height, data } };
}
