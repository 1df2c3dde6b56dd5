import type { ComponentType } from 'react';

/** The name of a lesson. They are listed in the course's order. */
export type LessonName =
  | 'why-shading'
  | 'vectors'
  | 'diffuse'
  | 'highlights'
  | 'blinn'
  | 'lights'
  | 'materials'
  | 'interpolation'
  | 'textures'
  | 'normal-maps'
  | 'shadows'
  | 'beyond-phong';

export const CONTENTS: Record<LessonName, { title: string; load(): Promise<{ Text: ComponentType }> }> = {
  'why-shading': { title: 'Why shading', load: () => import('./lessons/whyShading') },
  vectors: { title: 'Vectors and normals', load: () => import('./lessons/vectors') },
  diffuse: { title: 'Ambient and diffuse', load: () => import('./lessons/diffuse') },
  highlights: { title: 'Highlights and shininess', load: () => import('./lessons/highlights') },
  blinn: { title: 'Phong against Blinn', load: () => import('./lessons/blinn') },
  lights: { title: 'Kinds of light', load: () => import('./lessons/lights') },
  materials: { title: 'Materials', load: () => import('./lessons/materials') },
  interpolation: { title: 'Flat, Gouraud and Phong', load: () => import('./lessons/interpolation') },
  textures: { title: 'Textures and mipmaps', load: () => import('./lessons/textures') },
  'normal-maps': { title: 'Normal and specular maps', load: () => import('./lessons/normalMaps') },
  shadows: { title: 'Shadows and global light', load: () => import('./lessons/shadows') },
  'beyond-phong': { title: 'Beyond Phong', load: () => import('./lessons/beyondPhong') },
};
