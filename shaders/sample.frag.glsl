// Evaluates a model for a list of directions. Each has two pixels: one for the diffuse term, and one for the specular.
uniform sampler2D uDirections; // n, l, v and the tangent of each, in a row
uniform vec3 uKd, uKs;
uniform float uShininess;

// The floats' own bits, since every device can draw whole numbers and not all can draw floats.
out uvec4 result;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy), first = ivec2(4 * (pixel.x / 2), pixel.y);
  vec3 n = texelFetch(uDirections, first, 0).xyz;
  vec3 l = texelFetch(uDirections, first + ivec2(1, 0), 0).xyz;
  vec3 v = texelFetch(uDirections, first + ivec2(2, 0), 0).xyz;
  kd = uKd;
  ks = uKs;
  shininess = uShininess;
  setTangents(texelFetch(uDirections, first + ivec2(3, 0), 0).xyz, n);

  vec3 term = vec3(0.0);
  // As in addLight, both are called, and in this order.
  if (dot(n, l) > 0.0) {
    term = diffuseReflection(n, l, v);
    if (pixel.x % 2 == 1) term = specularReflection(n, l, v);
  }
  result = uvec4(floatBitsToUint(term), modelFault);
}
