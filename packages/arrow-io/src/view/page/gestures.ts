/// <reference lib="dom" />

/** Positions and distances are in CSS pixels. */
export interface Gestures {
  pan(right: number, down: number): void;
  /** About a point, or else about the middle. */
  zoom(factor: number, x?: number, y?: number): void;
  hover(point: { x: number; y: number } | null): void;
}

const KEY_PIXELS = 80;
const WHEEL_PIXELS_PER_DOUBLING = 250;
const PIXELS_PER_WHEEL_LINE = 30;

/** Drag, pinch, wheel, double click and keys. */
export function watchGestures(surface: HTMLElement, { pan, zoom, hover }: Gestures): void {
  const pressed = new Map<number, PointerEvent>();
  surface.onpointerdown = (event) => {
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
    hover(event);
  };
  surface.onpointermove = (event) => {
    const before = pressed.get(event.pointerId);
    hover(event);
    if (!before) return;
    pressed.set(event.pointerId, event);
    pan((event.x - before.x) / pressed.size, (event.y - before.y) / pressed.size);
    const other = [...pressed.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    if (!other) return;
    const gap = (finger: PointerEvent): number => Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
    zoom(gap(event) / gap(before), (event.x + other.x) / 2, (event.y + other.y) / 2);
  };
  const release = (event: PointerEvent): void => void pressed.delete(event.pointerId);
  surface.onpointerup = release;
  surface.onpointercancel = release;
  surface.onpointerleave = (event) => {
    // A finger leaves whenever it lifts, and what it tapped should stay in view.
    if (event.pointerType !== 'touch') hover(null);
  };
  surface.ondblclick = (event) => zoom(2, event.x, event.y);
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
      zoom(2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING), event.x, event.y);
    },
    { passive: false },
  );
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(KEY_PIXELS, 0),
    ArrowRight: () => pan(-KEY_PIXELS, 0),
    ArrowUp: () => pan(0, KEY_PIXELS),
    ArrowDown: () => pan(0, -KEY_PIXELS),
    '+': () => zoom(2),
    '=': () => zoom(2),
    '-': () => zoom(1 / 2),
  };
  surface.onkeydown = (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey) keys[event.key]?.();
  };
}
