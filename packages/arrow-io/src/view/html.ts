import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { escapeMarkup } from '../formats/text/markup.js';
import { COAST_CREDIT, FRACTION_COLOURS, INK } from './look.js';
import type { Scene } from './scene.js';

const STYLE = `
html, body { margin: 0; height: 100%; overflow: hidden; background: ${INK.paper}; }
body { color: ${INK.text}; font: 14px/1.45 system-ui, sans-serif; }
[hidden] { display: none !important; }
#map, canvas { position: absolute; inset: 0; width: 100%; height: 100%; transform-origin: 0 0; }
#map { cursor: crosshair; touch-action: none; outline: none; }
.card { position: absolute; padding: 8px 12px; border-radius: 6px; background: #fffffff0; box-shadow: 0 1px 4px #0003; }
header { top: 12px; left: 12px; max-width: min(250px, 60vw); overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 15px; color: ${INK.outline}; }
p { margin: 0; }
#detail { color: #96560a; }
#coloring-choice { display: block; margin-top: 6px; }
#legend i { display: inline-block; width: 120px; height: 10px; background: linear-gradient(90deg, ${FRACTION_COLOURS}); }
#classes { margin: 6px 0 0; padding: 0; list-style: none; font-size: 13px; }
#classes li { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
#classes i { display: inline-block; width: 13px; height: 13px; margin-right: 7px; border-radius: 2px; vertical-align: -2px; }
nav { position: absolute; top: 12px; right: 12px; display: grid; gap: 6px; }
nav .card { position: static; border: 0; color: inherit; font: inherit; cursor: pointer; }
footer { position: absolute; bottom: 10px; left: 12px; right: 12px; display: flex; justify-content: space-between;
  align-items: end; font-size: 12px; pointer-events: none; }
#position { margin-left: auto; }
#position, #credit { padding: 0 4px; background: #fff9; }
#scale { border: solid; border-width: 0 1px 1px; text-align: center; white-space: nowrap; background: #fff9; }
#tip { max-width: 340px; max-height: 80vh; overflow: hidden; overflow-wrap: anywhere; pointer-events: none; }
#tip b { font-family: ui-monospace, monospace; color: ${INK.outline}; }
#tip dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; margin: 4px 0 0; padding-top: 4px;
  border-top: 1px solid ${INK.graticule}; }
#tip dd { margin: 0; color: ${INK.outline}; white-space: pre-wrap; }
`;

function legendOf({ theme }: Scene): string {
  if (!theme) return '';
  const items = theme.legend.map(
    ({ label, colour }) => `<li><i style="background: ${colour}"></i>${escapeMarkup(label)}</li>`,
  );
  return `<li><b>${escapeMarkup(theme.name)}</b></li>${items.join('')}`;
}

/** One page that holds the scene and `script`, the bundle of page/main.ts. Its policy lets it load nothing else. */
export function renderHtml(scene: Scene, script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  const title = escapeMarkup(scene.title);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<div id="map" tabindex="0" role="application" aria-label="Map. Arrow keys pan; plus and minus zoom." aria-busy="true">
<canvas id="cells"></canvas><canvas id="highlight"></canvas>
</div>
<header class="card">
<h1>${title}</h1>
<p id="size">This map needs JavaScript.</p>
<p id="detail" role="status"></p>
<label id="coloring-choice" hidden>Colour by <select id="coloring"></select></label>
<p id="legend" hidden>0 <i></i> 1</p>
<ul id="classes" hidden>${legendOf(scene)}</ul>
</header>
<nav>
<button class="card" id="zoom-in" aria-label="Zoom in">+</button>
<button class="card" id="zoom-out" aria-label="Zoom out">−</button>
<button class="card" id="fit">Fit</button>
</nav>
<footer><span id="scale"></span><span id="position"></span><span id="credit" hidden>${COAST_CREDIT}</span></footer>
<div id="tip" class="card" role="tooltip" hidden></div>
<script id="scene" type="application/gzip">${gzipSync(JSON.stringify(scene), { level: 4 }).toString('base64')}</script>
<script>${script}</script>
</html>
`;
}
