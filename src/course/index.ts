'use client';

export type { LessonName } from './contents';
export { Lesson, type LessonProps } from './Lesson';
