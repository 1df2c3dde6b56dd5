export default {
  // The reference pictures are fetched as files.
  build: {
    assetsInlineLimit: 0,
    rolldownOptions: { input: ['decoders.html', 'engine.html', 'repeat.html', 'strict.html'] },
  },
};
