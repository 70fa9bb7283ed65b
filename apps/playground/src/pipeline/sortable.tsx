import {
  type Announcements,
  closestCorners,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  type UniqueIdentifier,
  useSensor,
  useSensors,
} from "@dnd-kit/core";
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from "@dnd-kit/sortable";
import type { ReactNode } from "react";

interface SortableListProps {
  /** A name for each item, unlike the others. */
  readonly names: readonly string[];
  onMove(from: number, to: number): void;
  readonly children: ReactNode;
}

/** Lets the `SortableItem`s within it be put in order by mouse, by touch and by keyboard. */
export function SortableList({ names, onMove, children }: SortableListProps): ReactNode {
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates, scrollBehavior: "auto" }),
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }): number => names.indexOf(String(id));
  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up ${active.id}.`,
    onDragOver: ({ active, over }) =>
      over ? `${active.id} is at place ${indexOf(over) + 1} of ${names.length}.` : undefined,
    onDragEnd: ({ active, over }) => `Put ${active.id} at place ${indexOf(over ?? active) + 1}.`,
    onDragCancel: ({ active }) => `${active.id} stays where it was.`,
  };
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCorners}
      accessibility={{ announcements }}
      onDragEnd={({ active, over }) =>
        over && over.id !== active.id && onMove(indexOf(active), indexOf(over))
      }
    >
      <SortableContext items={[...names]} strategy={verticalListSortingStrategy}>
        {children}
      </SortableContext>
    </DndContext>
  );
}

interface SortableItemProps {
  readonly name: string;
  readonly className?: string;
  /** Draws the item, with the handle that it is dragged by. */
  children(handle: ReactNode): ReactNode;
}

export function SortableItem({ name, className = "", children }: SortableItemProps): ReactNode {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } =
    useSortable({ id: name });
  return (
    <li
      ref={setNodeRef}
      className={isDragging ? `${className} dragged` : className}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
    >
      {children(
        <button
          type="button"
          className="handle"
          ref={setActivatorNodeRef}
          aria-label={`Drag ${name}`}
          {...attributes}
          {...listeners}
        >
          <svg viewBox="0 0 10 16" aria-hidden="true">
            <path d="M2 3h0M8 3h0M2 8h0M8 8h0M2 13h0M8 13h0" />
          </svg>
        </button>,
      )}
    </li>
  );
}
