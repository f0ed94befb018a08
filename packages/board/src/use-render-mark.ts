import { useEffect, useRef, type RefObject } from 'react';

/** Makes React's work visible: the element counts its component's renders in `data-renders`, and flashes at each new one. */
export function useRenderMark<E extends HTMLElement>(): RefObject<E | null> {
  const ref = useRef<E>(null);
  useEffect(() => {
    const element = ref.current!;
    const renders = Number(element.dataset.renders ?? 0) + 1;
    element.dataset.renders = String(renders);
    if (renders > 1) element.animate({ backgroundColor: '#f5b94266', offset: 0 }, 1200);
  });
  return ref;
}
