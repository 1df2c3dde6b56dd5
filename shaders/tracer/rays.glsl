// Rays against the scene's triangles, through a bounding-volume hierarchy. src/renderer/tracer/world.ts has the layouts.
uniform highp usampler2D uNodes;
uniform sampler2D uTriangles;
uniform int uNodeCount;
uniform vec4 uGrid; // boxes are whole numbers on a grid: its origin | cells in a unit

// Long lists are stored as textures 2,048 wide.
ivec2 texelOf(int index) {
  return ivec2(index & 2047, index >> 11);
}

vec4 triangleRow(int triangle, int row) {
  return texelFetch(uTriangles, texelOf(9 * triangle + row), 0);
}

// The first triangle that the eye would see; any such; any that keeps a light at the ray's far end away.
const int NEAREST = 0, ANY = 1, ANY_CASTER = 2;

// False where a one-sided surface is turned away, or a cut-out has a hole. In holes.glsl, or no-holes.glsl.
bool isThere(int triangle, vec2 weights, bool back, bool toLight);

// Moller and Trumbore (1997). A hit is the weights of the second and third corners, and the distance. The slack keeps
// rays from slipping between neighbours.
bool meetsTriangle(int triangle, vec3 origin, vec3 direction, int wanted, inout vec3 hit) {
  vec4 edge1 = triangleRow(triangle, 1);
  vec3 edge2 = triangleRow(triangle, 2).xyz, offset = origin - triangleRow(triangle, 0).xyz;
  vec3 p = cross(direction, edge2), q = cross(offset, edge1.xyz);
  float determinant = dot(edge1.xyz, p);
  vec3 found = vec3(dot(offset, p), dot(direction, q), dot(edge2, q)) / determinant;
  bool inside = determinant != 0.0 && min(found.x, found.y) >= -2e-5 && found.x + found.y <= 1.00002;
  bool counts = inside && found.z > 0.0 && found.z < hit.z && (wanted != ANY_CASTER || edge1.w > 0.0);
  counts = counts && isThere(triangle, found.xy, determinant < 0.0, wanted == ANY_CASTER);
  hit = counts ? found : hit;
  return counts;
}

// Returns the triangle that is met within `reach`, or -1.
int castRay(vec3 origin, vec3 direction, float reach, int wanted, out vec3 hit) {
  int nearest = -1;
  hit = vec3(0.0, 0.0, reach);
  vec3 start = (origin - uGrid.xyz) * uGrid.w;
  vec3 slowness = 1.0 / (uGrid.w * mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12))));
  int node = 0;
  while (node < uNodeCount) {
    // Neighbouring pixels run in step, so all of them walk to a leaf before any looks at triangles.
    uint leaf = 0u;
    while (node < uNodeCount && leaf == 0u) {
      uvec4 box = texelFetch(uNodes, texelOf(node), 0);
      vec3 a = (vec3(ivec3(box.xyz & 65535u)) - start) * slowness, b = (vec3(ivec3(box.xyz >> 16)) - start) * slowness;
      vec3 enter = min(a, b), leave = max(a, b);
      bool met = max(max(enter.x, enter.y), max(enter.z, 0.0)) <= min(min(leave.x, leave.y), min(leave.z, hit.z));
      bool isLeaf = box.w >= 0x80000000u;
      leaf = met && isLeaf ? box.w : 0u;
      node = met || isLeaf ? node + 1 : int(box.w);
    }
    int first = int(leaf >> 3 & 0xfffffffu), end = first + int(leaf & 7u);
    for (int triangle = first; triangle < end; triangle++) {
      if (meetsTriangle(triangle, origin, direction, wanted, hit)) nearest = triangle;
    }
    if (wanted != NEAREST && nearest >= 0) node = uNodeCount;
  }
  return nearest;
}
