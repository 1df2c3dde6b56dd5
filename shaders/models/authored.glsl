// What an author's model reads and writes, besides the material and its own parameters.
vec3 tangent, bitangent;
int modelFault; // 1: out of steps; 2: not a number, or infinite; 3: negative

// Turns a direction into a tangent: square to the unit normal n.
void setTangents(vec3 along, vec3 n) {
  vec3 across = cross(n, along);
  if (dot(across, across) < 1e-12) across = cross(n, along.yzx * vec3(1.0, -2.0, 3.0));
  bitangent = normalize(across);
  tangent = cross(bitangent, n);
}

// The tangent runs round the object's own y axis, as a latitude does. Where the surface faces along y, it follows x.
void findTangents(vec3 xAxis, vec3 yAxis, vec3 smoothNormal, vec3 n) {
  vec3 east = cross(yAxis, normalize(smoothNormal));
  setTangents(dot(east, east) > 1e-8 ? normalize(east) : xAxis, n);
}
