const { toMatchImageSnapshot } = require('jest-image-snapshot');
const { drawScene, encodePng } = require('react-lighting-widgets/core');

expect.extend({ toMatchImageSnapshot });

test('the teapot', async () => {
  const scene = { lights: [{ type: 'point', position: [2, 3, 4] }] };
  const png = encodePng(await drawScene(scene, { width: 160, height: 120 }));
  expect(Buffer.from(png)).toMatchImageSnapshot({
    customSnapshotIdentifier: 'teapot',
    customDiffConfig: { threshold: 0 },
  });
});
