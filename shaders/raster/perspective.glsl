// v. Points are counted from the eye.
vec3 toEye(vec3 p) {
  return normalize(-p);
}
