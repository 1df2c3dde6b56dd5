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

struct Hit {
  int triangle; // -1 for none
  float distance;
  vec2 weights; // of the second and third corners
};

const int NEAREST = 0, ANY = 1, ANY_CASTER = 2;

// Moller and Trumbore (1997). The slack keeps rays from slipping between neighbours.
void meetTriangle(int triangle, vec3 origin, vec3 direction, int wanted, inout Hit hit) {
  vec4 edge1 = triangleRow(triangle, 1);
  vec3 edge2 = triangleRow(triangle, 2).xyz, offset = origin - triangleRow(triangle, 0).xyz;
  vec3 p = cross(direction, edge2), q = cross(offset, edge1.xyz);
  float determinant = dot(edge1.xyz, p);
  vec3 found = vec3(dot(offset, p), dot(direction, q), dot(edge2, q)) / determinant;
  bool inside = determinant != 0.0 && min(found.x, found.y) >= -2e-5 && found.x + found.y <= 1.00002;
  if (inside && found.z > 0.0 && found.z < hit.distance && (wanted != ANY_CASTER || edge1.w > 0.0)) {
    hit = Hit(triangle, found.z, found.xy);
  }
}

Hit castRay(vec3 origin, vec3 direction, float reach, int wanted) {
  Hit hit = Hit(-1, reach, vec2(0.0));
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
      bool met = max(max(enter.x, enter.y), max(enter.z, 0.0)) <= min(min(leave.x, leave.y), min(leave.z, hit.distance));
      bool isLeaf = box.w >= 0x80000000u;
      leaf = met && isLeaf ? box.w : 0u;
      node = met || isLeaf ? node + 1 : int(box.w);
    }
    int first = int(leaf >> 3 & 0xfffffffu), end = first + int(leaf & 7u);
    for (int triangle = first; triangle < end; triangle++) meetTriangle(triangle, origin, direction, wanted, hit);
    if (wanted != NEAREST && hit.triangle >= 0) node = uNodeCount;
  }
  return hit;
}
