// Only depth is drawn. A cut-out's holes let the light through.
void main() {
  coverage();
}
