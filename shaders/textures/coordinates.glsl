// A vertex's place in a flat image, and in a volume.
in vec2 uv;

uniform vec4 uBlock; // from the mesh's space into the unit cube that a volume fills

out vec2 vUv;
out vec3 vBlock;

void handOnCoordinates(vec3 point) {
  vUv = uv;
  vBlock = point * uBlock.w + uBlock.xyz;
}
