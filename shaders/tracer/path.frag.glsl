// Path tracing (Kajiya 1986): adds one more path through this pixel to the sum of those before it.
uniform sampler2D uSum;
uniform vec2 uSize;
uniform float uJitter;      // 1 to spread paths over the pixel
uniform mat3 uWindow;       // from the eye to the picture at the target: half its width, half its height, its centre
uniform vec4 uEyePosition;  // w is 1 under an orthographic camera
uniform vec3 uSky;
uniform int uBounces;

out vec4 total;

// Translucent layers that one path may cross.
const int MAX_CROSSINGS = 24;

float largest(vec3 v) {
  return max(v.r, max(v.g, v.b));
}

// Alpha is 0 if the path meets nothing, and shows the background.
vec4 tracePath(vec3 origin, vec3 direction) {
  vec3 light = vec3(0.0), weight = vec3(1.0);
  float density = 0.0; // with which the last direction was picked, if a diffuse bounce picked it
  int bounce = 0;
  for (int step = 0; step <= uBounces + MAX_CROSSINGS; step++) {
    vec3 hit;
    int triangle = castRay(origin, direction, 1e30, NEAREST, hit);
    if (triangle < 0) return vec4(bounce > 0 ? light + weight * uSky : light, bounce > 0);
    // After the last bounce a ray only asks whether the sky is open.
    if (bounce > uBounces) break;

    findSurface(triangle, hit.xy, direction);
    vec2 choices = randomPair(4 * step + 1), place = randomPair(4 * step + 2), luck = randomPair(4 * step + 3);
    if (luck.x >= opacity) {
      origin = point - uClearance * facet;
      continue;
    }

    bool last = bounce == uBounces;
    float mirror = last ? 0.0 : reflectivity;
    vec3 albedo = kd * diffuseTint, sheen = ks * specularTint;
    // Glossy reflection gets what diffuse reflection leaves, so that no bounce makes light.
    vec3 gloss = glossExponent >= 0.0 ? sheen * clamp((1.0 - largest(albedo)) / max(largest(sheen), 1e-6), 0.0, 1.0) : vec3(0.0);
    // The next ray is diffuse, glossy or mirrored, each with a chance that goes with the light it can carry.
    vec3 chances = vec3((1.0 - mirror) * vec2(largest(albedo), largest(gloss)), mirror);
    chances /= max(chances.x + chances.y + chances.z, 1e-9);

    vec3 own = ke;
#ifdef LAMPS
    if (isLamp && density > 0.0) own *= density / (density + lampDensity(hit.z, dot(facet, direction)));
    if (!last) own += fromLamp(chances.x, luck.y, place);
#endif
    // What the eye sees directly takes every light. Later bounces pick one to stand for all.
    int lights = uLightEnds[3], first = bounce == 0 ? 0 : int(choices.y * float(lights));
    int end = bounce == 0 ? lights : min(first + 1, lights);
    for (int i = first; i < end; i++) own += fromLight(i, -direction, place) * (bounce == 0 ? 1.0 : float(lights));
    light += weight * (1.0 - mirror) * own;
    if (last && uSky == vec3(0.0)) break;

    bool diffuse = choices.x < chances.x, mirrored = choices.x >= 1.0 - chances.z;
    vec3 axis = diffuse ? normal : reflect(direction, normal);
    direction = mirrored ? axis : randomDirection(axis, diffuse ? 1.0 : glossExponent, randomPair(4 * step + 4));
    weight *= mirrored ? vec3(mirror / chances.z) : (1.0 - mirror) * (diffuse ? albedo / chances.x : gloss / max(chances.y, 1e-9));
    density = diffuse ? chances.x * dot(normal, direction) / PI : 0.0;
    // A smooth normal can send a ray into its own triangle. Folding it back out loses no light.
    direction -= 2.0 * min(dot(direction, facet), 0.0) * facet;
    origin = point + uClearance * facet;
    bounce++;
    if (weight == vec3(0.0)) break;
  }
  return vec4(light, 1.0);
}

void main() {
  vec2 place = 2.0 * (gl_FragCoord.xy + uJitter * (randomPair(0) - 0.5)) / uSize - 1.0;
  vec3 aside = uWindow * vec3(place, 0.0);
  vec4 path = tracePath(uEyePosition.xyz + uEyePosition.w * aside, normalize(uWindow[2] + (1.0 - uEyePosition.w) * aside));
  // One bad path, from a triangle with no area, must not spoil the pixel for good.
  path.rgb = all(lessThan(path.rgb, vec3(1e30))) ? path.rgb : vec3(0.0);
  total = uSample > 0 ? texelFetch(uSum, ivec2(gl_FragCoord.xy), 0) + path : path;
}
