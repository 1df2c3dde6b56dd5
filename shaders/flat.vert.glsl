// Flat shading: every corner of a face evaluates the equation at the face's centroid, with the face's normal.
in vec3 centre;

out vec3 vBase;
out vec3 vSpecular;

void main() {
  Shade face = shade(toScene(centre), normalize(sceneNormal()), color);
#ifdef CASTERS
  face = withCasters(face);
#endif
  vBase = face.base;
  vSpecular = face.specular;
  placeVertex();
}
