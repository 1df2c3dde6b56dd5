// v, which is the same everywhere.
uniform vec3 uToEye;

vec3 toEye(vec3 p) {
  return uToEye;
}
