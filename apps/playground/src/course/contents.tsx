import type { ReactNode } from "react";
import { Card } from "../parts/card.js";
import { linkTo } from "./address.js";
import { exercisesOf, PARTS } from "./parts.js";

export function Contents(): ReactNode {
  return PARTS.map((part, index) => (
    <Card
      key={part.id}
      title={`Part ${index + 1}: ${part.title}`}
      tools={<p className="hint">{part.question}</p>}
    >
      <ol className="contents">
        {part.lessons.map(({ id, title, summary }, place) => (
          <li key={id}>
            <a href={linkTo(id)}>
              <span>
                {index + 1}.{place + 1}
              </span>
              <b>{title}</b>
              <small>{summary}</small>
            </a>
          </li>
        ))}
        <li>
          <a href={linkTo(exercisesOf(part))}>
            <span aria-hidden="true">?</span>
            <b>Exercises for part {index + 1}</b>
            <small>New problems from every seed, checked as you answer.</small>
          </a>
        </li>
      </ol>
    </Card>
  ));
}
