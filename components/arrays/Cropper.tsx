import { useEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { Box } from '../../formats/pictures/raster.ts';
import styles from './ArrayForm.module.css';

/** In the picture's pixels. A shorter drag is a slip. */
const LEAST_SIDE = 8;

interface CropperProps {
  file: File;
  size: { width: number; height: number };
  crop: Box;
  onChange(crop: Box): void;
}

/** The picture with its plot outlined. A drag draws the outline anew. */
export function Cropper({ file, size, crop, onChange }: CropperProps): ReactNode {
  const image = useRef<SVGImageElement>(null);
  const [drag, setDrag] = useState<{ x: number; y: number; box: Box } | null>(null);
  useEffect(() => {
    const url = URL.createObjectURL(file);
    image.current?.setAttribute('href', url);
    return () => URL.revokeObjectURL(url);
  }, [file]);

  function pixelAt({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>): {
    x: number;
    y: number;
  } {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      currentTarget.getScreenCTM()?.inverse(),
    );
    const within = (value: number, most: number): number =>
      Math.min(Math.max(Math.round(value), 0), most);
    return { x: within(x, size.width), y: within(y, size.height) };
  }

  function move(event: PointerEvent<SVGSVGElement>): void {
    if (!drag) return;
    const { x, y } = pixelAt(event);
    const [left, top] = [Math.min(x, drag.x), Math.min(y, drag.y)];
    setDrag({
      ...drag,
      box: { left, top, width: Math.abs(x - drag.x), height: Math.abs(y - drag.y) },
    });
  }

  const { left, top, width, height } = drag?.box ?? crop;
  return (
    <svg
      className={styles.cropper}
      viewBox={`0 0 ${size.width} ${size.height}`}
      role="img"
      aria-label="The picture. Drag over its plot to crop it, or use the fields under Crop."
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ ...pixelAt(event), box: crop });
      }}
      onPointerMove={move}
      onPointerUp={() => {
        if (drag && Math.min(width, height) >= LEAST_SIDE) onChange(drag.box);
        setDrag(null);
      }}
      onPointerCancel={() => setDrag(null)}
    >
      <image ref={image} {...size} />
      <path
        d={`M0 0H${size.width}V${size.height}H0Z M${left} ${top}h${width}v${height}h${-width}Z`}
      />
      <rect x={left} y={top} width={width} height={height} />
    </svg>
  );
}
