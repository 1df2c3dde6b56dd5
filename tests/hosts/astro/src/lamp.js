export const lamp = {
  objects: [{ geometry: 'torus', material: 'gold', rotation: [40, 0, 0] }],
  lights: [{ id: 'key', type: 'point', position: [2, 3, 4] }],
};
