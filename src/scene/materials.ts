import type { Preset, PresetName } from './types';

/**
 * The material presets. The first 19 come from McReynolds and Blythe's SIGGRAPH course notes on OpenGL, without their
 * alpha. The five coloured plastics come from Mark Kilgard's teapots demo.
 */
// prettier-ignore
export const materials: Readonly<Record<PresetName, Preset>> = {
  brass: { ambient: [0.329412, 0.223529, 0.027451], diffuse: [0.780392, 0.568627, 0.113725], specular: [0.992157, 0.941176, 0.807843], shininess: 27.8974 },
  bronze: { ambient: [0.2125, 0.1275, 0.054], diffuse: [0.714, 0.4284, 0.18144], specular: [0.393548, 0.271906, 0.166721], shininess: 25.6 },
  'polished-bronze': { ambient: [0.25, 0.148, 0.06475], diffuse: [0.4, 0.2368, 0.1036], specular: [0.774597, 0.458561, 0.200621], shininess: 76.8 },
  chrome: { ambient: [0.25, 0.25, 0.25], diffuse: [0.4, 0.4, 0.4], specular: [0.774597, 0.774597, 0.774597], shininess: 76.8 },
  copper: { ambient: [0.19125, 0.0735, 0.0225], diffuse: [0.7038, 0.27048, 0.0828], specular: [0.256777, 0.137622, 0.086014], shininess: 12.8 },
  'polished-copper': { ambient: [0.2295, 0.08825, 0.0275], diffuse: [0.5508, 0.2118, 0.066], specular: [0.580594, 0.223257, 0.0695701], shininess: 51.2 },
  gold: { ambient: [0.24725, 0.1995, 0.0745], diffuse: [0.75164, 0.60648, 0.22648], specular: [0.628281, 0.555802, 0.366065], shininess: 51.2 },
  'polished-gold': { ambient: [0.24725, 0.2245, 0.0645], diffuse: [0.34615, 0.3143, 0.0903], specular: [0.797357, 0.723991, 0.208006], shininess: 83.2 },
  pewter: { ambient: [0.105882, 0.058824, 0.113725], diffuse: [0.427451, 0.470588, 0.541176], specular: [0.333333, 0.333333, 0.521569], shininess: 9.84615 },
  silver: { ambient: [0.19225, 0.19225, 0.19225], diffuse: [0.50754, 0.50754, 0.50754], specular: [0.508273, 0.508273, 0.508273], shininess: 51.2 },
  'polished-silver': { ambient: [0.23125, 0.23125, 0.23125], diffuse: [0.2775, 0.2775, 0.2775], specular: [0.773911, 0.773911, 0.773911], shininess: 89.6 },
  emerald: { ambient: [0.0215, 0.1745, 0.0215], diffuse: [0.07568, 0.61424, 0.07568], specular: [0.633, 0.727811, 0.633], shininess: 76.8 },
  jade: { ambient: [0.135, 0.2225, 0.1575], diffuse: [0.54, 0.89, 0.63], specular: [0.316228, 0.316228, 0.316228], shininess: 12.8 },
  obsidian: { ambient: [0.05375, 0.05, 0.06625], diffuse: [0.18275, 0.17, 0.22525], specular: [0.332741, 0.328634, 0.346435], shininess: 38.4 },
  pearl: { ambient: [0.25, 0.20725, 0.20725], diffuse: [1, 0.829, 0.829], specular: [0.296648, 0.296648, 0.296648], shininess: 11.264 },
  ruby: { ambient: [0.1745, 0.01175, 0.01175], diffuse: [0.61424, 0.04136, 0.04136], specular: [0.727811, 0.626959, 0.626959], shininess: 76.8 },
  turquoise: { ambient: [0.1, 0.18725, 0.1745], diffuse: [0.396, 0.74151, 0.69102], specular: [0.297254, 0.30829, 0.306678], shininess: 12.8 },
  'black-plastic': { ambient: [0, 0, 0], diffuse: [0.01, 0.01, 0.01], specular: [0.5, 0.5, 0.5], shininess: 32 },
  'black-rubber': { ambient: [0.02, 0.02, 0.02], diffuse: [0.01, 0.01, 0.01], specular: [0.4, 0.4, 0.4], shininess: 10 },
  'cyan-plastic': { ambient: [0, 0.1, 0.06], diffuse: [0, 0.50980392, 0.50980392], specular: [0.50196078, 0.50196078, 0.50196078], shininess: 32 },
  'green-plastic': { ambient: [0, 0, 0], diffuse: [0.1, 0.35, 0.1], specular: [0.45, 0.55, 0.45], shininess: 32 },
  'red-plastic': { ambient: [0, 0, 0], diffuse: [0.5, 0, 0], specular: [0.7, 0.6, 0.6], shininess: 32 },
  'white-plastic': { ambient: [0, 0, 0], diffuse: [0.55, 0.55, 0.55], specular: [0.7, 0.7, 0.7], shininess: 32 },
  'yellow-plastic': { ambient: [0, 0, 0], diffuse: [0.5, 0.5, 0], specular: [0.6, 0.6, 0.5], shininess: 32 },
};
