/** What a learner's shaders may declare, and be given. */
export const ATTRIBUTES: Record<string, string> = { position: 'vec3', normal: 'vec3' };

const all = (type: string, names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, type]));

export const UNIFORMS: Record<string, string> = {
  ...all('mat4', 'uModel uView uProjection'),
  ...all('mat3', 'uNormalMatrix'),
  ...all('vec3', 'uEye uLightPosition uLightColor uAmbient uKa uKd uKs uAttenuation uSpotDirection'),
  ...all('float', 'uShininess uBands uSpotCutoff uSpotExponent'),
};

export type Stage = 'vertex' | 'fragment';

/** GLSL's own variables, in each stage. */
export const BUILT_IN: Record<Stage, Record<string, string>> = {
  vertex: { gl_Position: 'vec4', gl_PointSize: 'float', gl_VertexID: 'int', gl_InstanceID: 'int' },
  fragment: { gl_FragCoord: 'vec4', gl_FrontFacing: 'bool', gl_FragDepth: 'float' },
};
