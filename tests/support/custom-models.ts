/** A model's source, round the body of its function. */
export const reflection = (body, before = '') => `${before}\nvec3 reflection(vec3 n, vec3 l, vec3 v) {\n${body}\n}`;

export const brdfFile = (body, { parameters = '', before = '' } = {}) => `analytic
::begin parameters
${parameters}
::end parameters
::begin shader
${before}
vec3 BRDF(vec3 L, vec3 V, vec3 N, vec3 X, vec3 Y) {
${body}
}
::end shader
`;

/** Most of the grammar, in desktop GLSL. With its defaults, f is (9.5, 2.5, 4). */
export const BUSY_BRDF = brdfFile(
  `  float sum = 0, steps[COUNT] = float[](1, 2, 3);
  for (int i = 0; i < steps.length(); i++) sum += steps[i] * i;
  int k = 7 / 2, m = k % 2;
  while (k > 0) { k -= 2; }
  do { m++; } while (m < 2);
  switch (m) { case 2: sum += gain; break; default: sum = 0; }
  Pair pair = Pair(1, vec2(2, 3) / 2);
  mat2 turn = mat2(0, 1, 1, 0) * 2;
  if (!lit) return vec3(0);
  return vec3(sum + offset, HALF(pair.b.y) + twice(m) / 4 + (turn * pair.b)[0] / 4, max(1, pow(k - 1, 2)) * tint.g);`,
  {
    parameters: 'float gain 0 2 .5\nbool lit 1\ncolor tint 0 1 0',
    before: `#define COUNT 3
#define HALF(x) ((x) / 2)
#if COUNT > 2 && !defined(GL_ES)
float offset = gain * 2;
#endif
struct Pair { float a; vec2 b; };
float twice(float x) { return 2 * x; } // of a float
int twice(int x) { return x << 1; }`,
  },
);

const PIECES =
  `( ) { } [ ] ; , . = + * ++ ? : # ## \\ /* */ // 0 1 2.5 1e99 99999999999 0x int float vec3 void struct for while
  do if else return const out uniform switch case break ks n L sum twice BRDF COUNT HALF constructor __proto__ é \0
  #define #if #endif #else ::begin ::end length [] [2] .x () pow`.split(/\s+/);

/** The text with a few of its pieces dropped, doubled, moved or changed. */
export function mutate(text, random) {
  const pieces = text.match(/\w+|\s+|[^]/g);
  for (let left = 1 + random.whole(3); left > 0; left--) {
    const [at, from] = [random.whole(pieces.length), random.whole(pieces.length)];
    const put = random.pick([[], [random.pick(PIECES)], [pieces[from]], pieces.slice(from, from + 12), ['\n']]);
    pieces.splice(at, random.pick([0, 1, 1, 4]), ...put);
  }
  return pieces.join('');
}
