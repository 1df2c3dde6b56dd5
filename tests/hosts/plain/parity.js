import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { flushSync } from 'react-dom';
import * as main from 'react-lighting-widgets';
import * as course from 'react-lighting-widgets/course';
import 'react-lighting-widgets/elements';
import * as exercises from 'react-lighting-widgets/exercises';
import 'react-lighting-widgets/styles.css';

const { LightingProvider, ...library } = { ...main, ...exercises, ...course };
const PROPS = {
  SceneSlider: { path: 'camera.fov', play: true },
  SceneButton: { edits: { 'shading.model': 'toon' } },
  ShaderExercise: { task: 'blinn' },
  Lesson: { name: 'highlights' },
  LobePlot: { plots: ['polar', 'curves', 'solid'] },
};
const scene = { objects: [{ material: { map: 'bricks' } }] };
const root = createRoot(document.getElementById('react'));

window.names = Object.keys(library).filter((name) => /^[A-Z][a-z]/.test(name));

/** Shows a widget both ways. Its element is named like its root class. */
window.show = (name) => {
  const widget = createElement(library[name], PROPS[name]);
  flushSync(() => root.render(createElement(LightingProvider, { key: name, defaultScene: scene }, widget)));
  const tag = [...document.querySelector('#react > *').classList].findLast((one) => customElements.get(one));
  if (!tag) throw new Error(`${name} has no element.`);
  const provider = Object.assign(document.createElement('lw-provider'), { scene });
  provider.append(Object.assign(document.createElement(tag), PROPS[name]));
  document.getElementById('element').replaceChildren(provider);
};

/** Ids and names are made up as the page runs. A field's state is read from its properties. */
const IGNORED = /^(id|for|name|part|aria-(describedby|labelledby|controls)|value|checked|selected|style)$/;

const describe = (top) =>
  [top, ...top.querySelectorAll(':not(slot)')].map((node) => {
    const attributes = [...node.attributes].filter(({ name }) => !IGNORED.test(name));
    const { width, height } = node.getBoundingClientRect();
    const words = node.localName === 'textarea' ? '' : [...node.childNodes].map(({ data }) => data).join('');
    return [
      `${node.namespaceURI} ${node.localName}`,
      ...attributes.map(({ name, value }) => `${name}=${value.replace(/^url\(.*/, 'url')}`).sort(),
      ...[words, node.value, node.checked, [...node.style].map((name) => node.style.getPropertyValue(name)).sort()],
      ...[Math.round(width), Math.round(height), getComputedStyle(node).color],
    ].join(' | ');
  });

window.describeBoth = () =>
  [
    document.querySelector('#react > *'),
    document.querySelector('lw-provider > *').shadowRoot.querySelector('[part=root]'),
  ].map(describe);
