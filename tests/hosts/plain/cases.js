// What an author of a plain page expects, run in the page by each engine. check.js writes given.js.
/* global waitForLighting, pinLighting, readPixels, LINK, GENERATED, MODELS, FORMATS */
const main = document.querySelector('main');
const tick = () => new Promise((resolve) => setTimeout(resolve));
const inside = (element, selector) => element.shadowRoot.querySelector(selector);
const alertOf = (element) => inside(element, '[role=alert]')?.textContent ?? '';
const corner = (element) => [...readPixels(element).data.slice(0, 3)];
const colours = (element) => new Set(new Uint32Array(readPixels(element).data.buffer)).size;
const flat = (colour) => `{"background": "${colour}", "objects": []}`;
const canvasOf = (src) =>
  `<lw-canvas scene='{"objects": [{"geometry": {"type": "model", "src": "${src}"}}]}'></lw-canvas>`;
const failureOf = (root, options) => waitForLighting(root, options).then(() => 'no failure', String);

function same(actual, expected) {
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
  if (expected instanceof RegExp ? !expected.test(actual) : a !== b) throw new Error(`got ${a}, not ${expected}`);
}

async function show(html, { settle = waitForLighting } = {}) {
  main.innerHTML = html;
  await settle(main);
  return [...main.querySelectorAll('*')];
}

async function slide(element, value) {
  const input = Object.assign(inside(element, 'input[type=range]'), { value });
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  await waitForLighting(main);
}

function record(element, ...types) {
  const events = [];
  for (const type of types) element.addEventListener(type, ({ detail }) => events.push([type, detail]));
  return events;
}

const CASES = {
  async 'a property that was set before the script came outranks the attribute'() {
    const early = document.getElementById('early');
    await waitForLighting(early);
    same(corner(early), [0, 255, 0]);
    early.remove();
  },

  async 'the Studio shows each of its views'() {
    const [studio] = await show('<lw-studio></lw-studio>');
    for (const view of studio.shadowRoot.querySelectorAll('.lw-studio-main > :first-child input')) {
      view.click();
      await waitForLighting(main);
      same([inside(studio, '.lw-studio-view').dataset.view, alertOf(studio)], [view.value, '']);
    }
    same(inside(studio, '.lw-studio-view').dataset.view !== 'picture', true);
  },

  async 'a slider and a phrase drive a canvas further down'() {
    const [, slider, phrase, canvas] = await show(`
      <p>At <lw-scene-slider scene-id="a" path="camera.fov" min="10" max="90" inline></lw-scene-slider> it is
      <lw-scene-button scene-id="a" edits='{"background": "red"}'>red</lw-scene-button>.</p>
      <lw-canvas scene-id="a" scene='{"objects": [{"geometry": "torus"}]}'></lw-canvas>`);
    const before = colours(canvas);
    same(before > 200, true);
    const events = record(main, 'change', 'change-end', 'scene-change', 'scene-change-end');
    await slide(slider, 80);
    same([canvas.scene.camera.fov, slider.value, colours(canvas) < before], [80, 80, true]);
    same(events.map(([type, detail]) => `${type} ${detail.camera?.fov ?? detail}`).sort(), [
      'change 80',
      'change-end 80',
      'scene-change 80',
      'scene-change-end 80',
    ]);
    inside(phrase, 'button').click();
    await waitForLighting(main);
    same([corner(canvas), inside(phrase, 'button').getAttribute('aria-pressed')], [[255, 0, 0], 'true']);
    same(canvas.scene.objects[0].geometry, 'torus');
    same(inside(slider, 'input[type=range]').getAttribute('aria-valuetext'), '80\u00b0');
  },

  async 'small controls sit in a line of prose'() {
    const [plain, busy] = (
      await show(`<p>Words</p><p>A <lw-scene-slider value="3" inline></lw-scene-slider> and
        <lw-scene-button scene-id="a" edits="{}">a phrase</lw-scene-button>.</p>
        <p><lw-material-picker value="gold" fields='["shininess"]'></lw-material-picker> too</p>
        <lw-provider scene-id="a" scene="{}"></lw-provider>`)
    ).filter(({ localName }) => localName === 'p');
    for (const line of [busy, busy.nextElementSibling]) same(line.offsetHeight - plain.offsetHeight < 4, true);
  },

  async 'it follows attributes and properties'() {
    const [canvas, picker] = await show(
      `<lw-canvas scene='${flat('red')}' orbit="false"></lw-canvas><lw-material-picker value="gold"></lw-material-picker>`,
    );
    same([corner(canvas), canvas.orbit, inside(canvas, '.lw-view-buttons')], [[255, 0, 0], false, null]);
    canvas.setAttribute('scene', flat('blue'));
    canvas.removeAttribute('orbit');
    picker.setAttribute('value', 'jade');
    await waitForLighting(main);
    same([corner(canvas), !!inside(canvas, '.lw-view-buttons')], [[0, 0, 255], true]);
    same(inside(picker, ':checked').value, 'jade');
    canvas.scene = { background: 'lime', objects: [] };
    inside(picker, '[value=ruby]').click();
    await waitForLighting(main);
    same([corner(canvas), picker.value, inside(picker, ':checked').value], [[0, 255, 0], 'ruby', 'ruby']);
  },

  async 'a scene may be a link, or an address that holds one'() {
    for (const link of [LINK, `https://example.invalid/studio#/route?a=1&amp;scene=${LINK}`]) {
      same(corner((await show(`<lw-canvas scene="${link}"></lw-canvas>`))[0]), [0, 255, 255]);
    }
    same(
      await failureOf((await show(`<lw-canvas scene="${LINK.slice(0, -12)}"></lw-canvas>`, { settle: tick }))[0]),
      /cut off/,
    );
  },

  async 'a move keeps the widget, and a removal frees its scene id and keeps its edits'() {
    const [canvas, slider] = await show(`<lw-canvas scene-id="a" scene='${flat('red')}'></lw-canvas>
      <lw-scene-slider scene-id="a" path="camera.fov" min="10" max="90"></lw-scene-slider>`);
    await slide(slider, 20);
    const picture = inside(canvas, 'canvas');
    main.append(canvas);
    await waitForLighting(main);
    same(inside(canvas, 'canvas') === picture, true);

    const other = Object.assign(document.createElement('lw-canvas'), { sceneId: 'a', scene: flat('blue') });
    const errors = record(other, 'error');
    main.append(other);
    canvas.remove();
    await waitForLighting(main);
    same([corner(other), inside(canvas, 'canvas'), errors], [[0, 0, 255], null, []]);
    other.replaceWith(canvas);
    await waitForLighting(main);
    same([corner(canvas), inside(slider, 'input[type=range]').value], [[255, 0, 0], '20']);
  },

  async 'it can be moved into a frame'() {
    const [canvas, frame] = await show(`<lw-canvas scene='${flat('red')}'></lw-canvas><iframe></iframe>`);
    frame.contentDocument.body.append(canvas);
    await waitForLighting(main);
    same([corner(canvas), Math.round((4 * canvas.offsetHeight) / canvas.offsetWidth)], [[255, 0, 0], 3]);
  },

  async 'it can be moved into a frame while it has a change to show'() {
    const [lights, frame] = await show('<lw-light-controller></lw-light-controller><iframe></iframe>');
    const buttons = [...lights.shadowRoot.querySelectorAll('button')];
    buttons.find(({ textContent }) => textContent.includes('Add light')).click();
    frame.contentDocument.body.append(lights);
    await tick();
    same([alertOf(lights), Boolean(inside(lights, 'input'))], ['', true]);
  },

  async 'a provider serves the elements inside it, and follows its id'() {
    const [provider, first, , second, third] = await show(`
      <lw-provider scene='${flat('red')}'><lw-canvas></lw-canvas></lw-provider>
      <lw-provider scene='${flat('blue')}'><lw-canvas></lw-canvas><lw-canvas scene='${flat('lime')}'></lw-canvas></lw-provider>`);
    same([first, second, third].map(corner).join(' '), '255,0,0 0,0,255 0,255,0');
    provider.sceneId = second.sceneId = 'b';
    await waitForLighting(main);
    same([first, second].map(corner).join(' '), '255,0,0 255,0,0');
  },

  async 'a mistake shows its message in place, until it is put right'() {
    const [canvas, quotes, spelling, wrong, phrase, lesson] = await show(
      `<lw-canvas id="mine" scene='{"objects": [<img src=x>}'></lw-canvas>
      <lw-canvas scene="{"objects": []}"></lw-canvas>
      <lw-material-picker sceneId="a"></lw-material-picker>
      <lw-canvas scene='{"objects": [{"geometry": "tours"}]}'></lw-canvas>
      <lw-scene-button edits="{a: 1}">the words</lw-scene-button>
      <lw-lesson name="highlights"></lw-lesson>`,
      { settle: tick },
    );
    same(alertOf(canvas), /scene: .*<img src=x>.* is not valid JSON/);
    same([canvas.offsetHeight, inside(canvas, 'img')], [360, null]);
    same(await failureOf(main), /#mine.*not valid JSON/);
    same(alertOf(quotes), /single quotes/);
    same(alertOf(spelling), /write "scene-id"/);
    same(alertOf(wrong), /did you mean "torus"/);
    same([phrase.firstChild.assignedSlot?.localName, /edits: /.test(alertOf(phrase))], ['slot', true]);
    same(alertOf(lesson), /standalone.js leaves out the lessons/);
    const errors = record(canvas, 'error');
    canvas.setAttribute('scene', '{');
    await tick();
    canvas.setAttribute('scene', flat('red'));
    await waitForLighting(canvas);
    same([corner(canvas), alertOf(canvas), errors.length], [[255, 0, 0], '', 1]);
  },

  async 'the page sizes and hides an element'() {
    const [canvas, picker] = await show(
      '<lw-canvas style="width: 200px; height: 100px; display: block" hidden></lw-canvas><lw-material-picker hidden></lw-material-picker>',
    );
    same([canvas.offsetHeight, picker.offsetHeight], [0, 0]);
    canvas.hidden = false;
    await waitForLighting(main);
    same([readPixels(canvas).width, readPixels(canvas).height], [200, 100]);
  },

  async "the page's rules leave a widget alone, and its variables and themes reach it"() {
    const [box, controller] = await show('<div><lw-light-controller></lw-light-controller></div>');
    const look = () =>
      [...controller.shadowRoot.querySelectorAll('*')].map((part) => {
        const { color, fontSize, fontWeight, textTransform } = getComputedStyle(part);
        return [part.offsetWidth, part.offsetHeight, color, fontSize, fontWeight, textTransform];
      });
    const before = look();
    box.insertAdjacentHTML(
      'afterend',
      `<style>html { font-size: 10px } span, button, input, label, .lw-row, .lw-panel { all: unset !important }
      main * { color: red; font: italic bold 40px/3 sans-serif; letter-spacing: 9px; text-transform: uppercase;
        white-space: pre; text-align: right; text-indent: 5em }</style>`,
    );
    same(look(), before);
    const style = getComputedStyle(inside(controller, '.lw-panel'));
    same(style.backgroundColor, 'rgb(255, 255, 255)');
    box.dataset.lwTheme = 'dark';
    same(style.backgroundColor, 'rgb(28, 31, 38)');
    controller.dataset.lwTheme = 'light';
    same(style.backgroundColor, 'rgb(255, 255, 255)');
    delete box.dataset.lwTheme;
    delete controller.dataset.lwTheme;
    box.style.colorScheme = 'dark';
    same(style.backgroundColor, 'rgb(28, 31, 38)');
    box.style.setProperty('--lw-surface', 'rgb(1, 2, 3)');
    same(style.backgroundColor, 'rgb(1, 2, 3)');
  },

  async 'pinLighting sets the pixel ratio and stops a sweep'() {
    const unpin = pinLighting({ pixelRatio: 2 });
    const [, slider, canvas] = await show(
      '<lw-provider><lw-scene-slider path="camera.azimuth" play></lw-scene-slider><lw-canvas></lw-canvas></lw-provider>',
    );
    const events = record(slider, 'change');
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    const seen = [
      readPixels(canvas).width,
      events.length,
      getComputedStyle(slider).getPropertyValue('--_lw-time').trim(),
    ];
    unpin();
    same(seen, [960, 0, '0s']);
  },

  async 'an exercise marks an answer'() {
    const [exercise] = await show('<lw-shader-exercise task="diffuse"></lw-shader-exercise>');
    const result = new Promise((resolve) => exercise.addEventListener('result', ({ detail }) => resolve(detail)));
    [...exercise.shadowRoot.querySelectorAll('button')].find(({ textContent }) => textContent === 'Check').click();
    const { passed, errors, answer } = await result;
    same([passed, errors, answer.fragment.startsWith('#version')], [false, [], true]);
  },

  async 'the model editor says what is wrong with its code'() {
    const [editor] = await show('<lw-model-editor></lw-model-editor>');
    const deepest = `${'if (l.x > 0.0) return n; else '.repeat(200)}return ${'abs('.repeat(46)}n${')'.repeat(46)};`;
    for (const [body, message] of [
      ['vec3 a = n\nreturn a;', 'A ";" is missing after "n".'],
      ['return n * ;', '";" is not expected after "*".'],
      ['return shine(n);', 'No function "shine" is declared above this line.'],
      [deepest, 'This is too long or too deeply nested'],
    ]) {
      const value = `vec3 reflection(vec3 n, vec3 l, vec3 v) {\n${body}\n}`;
      Object.assign(inside(editor, 'textarea'), { value }).dispatchEvent(new Event('input', { bubbles: true }));
      const isShown = () => editor.shadowRoot.textContent.includes(message);
      for (const end = Date.now() + 20_000; !isShown() && Date.now() < end;) await tick();
      same([message, isShown()], [message, true]);
    }
  },

  async 'it reads a model of each format, and a face that is not convex'() {
    for (const [name, src] of Object.entries(FORMATS)) {
      same([name, colours((await show(canvasOf(src)))[0]) > 10], [name, true]);
    }
    const dart = 'v 0 0 0\nv 2 1 0\nv 0 2 0\nv 1 1 0\n';
    const pictureOf = async (faces) => (await show(canvasOf(`data:;base64,${btoa(dart + faces)}`)))[0];
    const covered = async (faces) => {
      const pixels = new Uint32Array(readPixels(await pictureOf(faces)).data.buffer);
      return pixels.filter((pixel) => pixel !== pixels[0]).length;
    };
    const expected = await covered('f 1 2 4\nf 2 3 4\n');
    same([await covered('f 1 2 3 4\n'), expected > 1000], [expected, true]);
  },

  async 'it reads a model packed with Meshopt, and says that it has no Draco'() {
    same(colours((await show(canvasOf(MODELS.meshopt)))[0]) > 50, true);
    await show(canvasOf(MODELS.draco), { settle: tick });
    same(await failureOf(main), /standalone.js leaves out Draco/);
  },

  async "SceneCode's HTML draws the scene that it was written from"() {
    const [canvas, code] = await show('<lw-canvas></lw-canvas><lw-scene-code formats=\'["html"]\'></lw-scene-code>');
    canvas.scene = code.scene = GENERATED;
    await waitForLighting(main);
    const [expected, count] = [readPixels(canvas).data.join(), colours(canvas)];
    const [copy] = (await show(inside(code, 'pre').textContent)).filter(({ localName }) => localName === 'lw-canvas');
    same([readPixels(copy).data.join() === expected, count > 200], [true, true]);
    same(copy.scene.objects[0].id, GENERATED.objects[0].id);
  },
};

window.measure = async () => {
  pinLighting();
  const failures = [];
  for (const [name, run] of Object.entries(CASES)) await run().catch((error) => failures.push(`${name}: ${error}`));
  return { count: Object.keys(CASES).length, failures: [...failures, ...window.errors] };
};
