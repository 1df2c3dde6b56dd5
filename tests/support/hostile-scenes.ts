export const HOSTILE = [
  `it's "quoted" \`\${alert(1)}\``,
  'back\\slash\\',
  `${'x'.repeat(50)}\\ \\ \\ \\ tail`,
  'one\nBREAK\r\nBREAK\rBREAK',
  'a\u2028BREAK\u2029BREAK\u0085\0\u202e\ud800',
  '*/ BREAK /*/',
  'what??/',
  '???/\nBREAK',
  '</script><!--',
  '@jsxImportSource evil',
  '\n#version 300 es',
];

/** A scene with the text everywhere that text can go, and with a reason for every note that names something. */
export const sceneNamed = (text) => ({
  objects: [
    { id: text, material: { diffuse: '\n\u2028red\r', shininess: 200, map: text, normalMap: { source: text } } },
    { id: `${text}${text}`, geometry: { type: 'model', src: text }, backMaterial: 'jade' },
  ],
  lights: [{ id: text, type: 'spot', position: [0, 2, 2], direction: [0, -1, -1], softness: 0.5, color: 'white\n' }],
});
