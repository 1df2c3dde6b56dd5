// Flat shading: every corner of a face evaluates the equation at the face's centroid, with the face's normal.
in vec3 centre;

out vec3 vBase;
out vec3 vSpecular;

void main() {
  readMaterial(color);
  shade(toShading(centre), normalize(worldNormal()), vBase, vSpecular);
  placeVertex();
}
