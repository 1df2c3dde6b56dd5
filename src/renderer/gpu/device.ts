import { Renderer, type OGLRenderingContext } from 'ogl';
import { reviewDraws } from './resets';
import { Resources } from './resources';

export type GL = OGLRenderingContext & WebGL2RenderingContext;

/** The page's one WebGL2 context, and everything made on it. */
export interface Device {
  gl: GL;
  resources: Resources;
  /** The longest side of a picture or a texture. */
  maxSize: number;
  /** Samples for each pixel of an antialiased picture. */
  samples: number;
  /** There is no GPU, and the processor draws. */
  software: boolean;
}

/** There is no context to draw with. `lost` means that there was one, and that another may be granted later. */
export class NoContextError extends Error {
  constructor(readonly lost: boolean) {
    super(
      lost
        ? 'The WebGL2 context was lost, and the browser has not granted another yet.'
        : 'WebGL2 is not available in this browser.',
    );
  }
}

/** Antialiasing and depth belong to the render targets, so that each picture can choose. */
const ATTRIBUTES = { alpha: true, premultipliedAlpha: true, antialias: false, depth: false };

let current: Device | undefined;
let wasLost = false;

/** Asking jsdom for a context logs an error, so this comes first. */
export const hasWebGl2 = (): boolean => typeof WebGL2RenderingContext !== 'undefined';

/** Chromium names its renderer only through an extension, which Firefox warns about. */
function rendererNameOf(gl: GL): string {
  const name: string = gl.getParameter(gl.RENDERER);
  const details = name === 'WebKit WebGL' && gl.getExtension('WEBGL_debug_renderer_info');
  return details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : name;
}

/** OGL's renderer, less its sizing and its calls for extensions, which take 10 ms and serve nothing used here. */
class LeanRenderer extends Renderer {
  override setSize(): void {}

  override getExtension(name: string, method?: string, alias?: string): ReturnType<Renderer['getExtension']> {
    // Given a method's name, OGL binds WebGL2's own and asks for no extension.
    return method ? super.getExtension(name, method as keyof WebGL2RenderingContext, alias) : null;
  }
}

function open(canvas: HTMLCanvasElement): Device | undefined {
  // OGL would fall back to WebGL1 or throw a bare TypeError. It finds this context already made.
  const context = canvas.getContext('webgl2', ATTRIBUTES) as WebGL2RenderingContext | null;
  if (!context || context.isContextLost()) return undefined;
  const gl = new LeanRenderer({ canvas }).gl as GL;
  const limits = [gl.MAX_RENDERBUFFER_SIZE, gl.MAX_TEXTURE_SIZE].map((limit): number => gl.getParameter(limit));
  return {
    gl,
    resources: new Resources(),
    maxSize: Math.min(...limits, ...gl.getParameter(gl.MAX_VIEWPORT_DIMS)),
    software: /SwiftShader|llvmpipe|Basic Render/.test(rendererNameOf(gl)),
    samples: Math.min(4, gl.getParameter(gl.MAX_SAMPLES)),
  };
}

function openNew(): Device | undefined {
  // WebKitGTK gives an OffscreenCanvas no WebGL2 context, so this is an element that never joins the page.
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const device = open(canvas);
  // Both listeners look only at their own canvas: a late event must not disturb its successor.
  canvas.addEventListener('webglcontextlost', (event) => {
    if (!current || current.gl.canvas === canvas) event.preventDefault();
    reviewDraws();
  });
  canvas.addEventListener('webglcontextrestored', () => {
    if (current && current.gl.canvas !== canvas && !current.gl.isContextLost()) {
      canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
    } else current = open(canvas);
  });
  return device;
}

/** The shared device. A lost context is replaced at once, since the browser may never restore it. */
export function getDevice(): Device {
  if (current?.gl.isContextLost()) {
    current = undefined;
    wasLost = true;
  }
  current ??= hasWebGl2() ? openNew() : undefined;
  if (!current) throw new NoContextError(wasLost);
  return current;
}

/** The resources of the shared device, if one has been opened. */
export const currentResources = (): Resources | undefined => current?.resources;
