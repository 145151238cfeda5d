/// <reference lib="dom" />
// The script of a map's page. The build bundles it into dist/viewer.js, which is pasted into each page.
import { sizeCaption } from '../look.js';
import type { Coloring, Scene } from '../scene.js';
import { byId } from './elements.js';
import { watchGestures } from './gestures.js';
import { MapView } from './map-view.js';

function unpackScene(): Promise<Scene> {
  const packed = atob(byId('scene').textContent ?? '');
  const bytes = new Uint8Array(packed.length).map((_, index) => packed.charCodeAt(index));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

async function start(): Promise<void> {
  byId('size').textContent = 'Loading…';
  const scene = await unpackScene();
  byId('size').textContent = sizeCaption(scene);
  const coloring = byId<HTMLSelectElement>('coloring');
  const { theme, hasFractions, groups } = scene;
  if (theme) coloring.add(new Option(theme.name, 'column'));
  if (!theme || groups.some(({ feature }) => feature !== null)) coloring.add(new Option('feature'));
  if (hasFractions) coloring.add(new Option('fraction'));
  byId('coloring-choice').hidden = coloring.length < 2;
  coloring.value = scene.coloring;
  const map = new MapView(scene);
  coloring.onchange = () => map.colourBy(coloring.value as Coloring);
  byId('zoom-in').onclick = () => map.zoom(2);
  byId('zoom-out').onclick = () => map.zoom(1 / 2);
  byId('fit').onclick = map.fit;
  addEventListener('resize', map.resize);
  watchGestures(byId('map'), map);
  byId('map').focus();
}

start().catch((error) => {
  byId('size').textContent = `This map could not be shown: ${error}`;
  throw error;
});
