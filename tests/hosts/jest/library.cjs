const { createElement } = require('react');
const library = require('react-lighting-widgets');
const manifest = require('react-lighting-widgets/package.json');

/** The props that a widget cannot do without, by its name. */
const requiredProps = { SceneSlider: { path: 'camera.fov' }, SceneButton: { edits: {}, children: 'A phrase' } };

/** Those that have a CommonJS build. The custom elements are for pages alone. */
exports.entries = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].require)
  .map((path) => manifest.name + path.slice(1));

/** Every exported component, alone and under a provider. */
exports.elements = Object.keys(library)
  .filter((name) => /^[A-Z][a-z]/.test(name))
  .flatMap((name) => {
    const props = name === 'LightingProvider' ? { children: createElement('p') } : requiredProps[name];
    const element = createElement(library[name], props);
    return [
      [name, element],
      [`${name} under a provider`, createElement(library.LightingProvider, null, element)],
    ];
  });

/** Fails each test of the calling file in which anything is logged. jsdom reports what it lacks through the console. */
exports.forbidLogging = () => {
  const logged = [];
  for (const method of ['error', 'warn', 'log', 'info', 'debug']) {
    jest.spyOn(console, method).mockImplementation((...args) => logged.push(args));
  }
  afterEach(() => expect(logged.splice(0)).toEqual([]));
};
