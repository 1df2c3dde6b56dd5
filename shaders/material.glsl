// The material at the point that is being shaded.
vec3 ke, ka, kd, ks;
float shininess;
