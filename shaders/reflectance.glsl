// What each file in models/ returns, for unit vectors n, l and v.
struct Reflectance {
  vec3 diffuse;   // multiplies k_d L_d
  float specular; // multiplies k_s L_s; f in the equation
};
