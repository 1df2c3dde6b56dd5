import { drawScene, encodePng } from 'react-lighting-widgets/core';
import { lamp } from '../lamp.js';

export async function GET() {
  const png = encodePng(await drawScene(lamp, { width: 480, height: 360 }));
  return new Response(png, { headers: { 'content-type': 'image/png' } });
}
