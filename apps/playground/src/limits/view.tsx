import type { ReactNode } from "react";
import { CapacityCard } from "./capacity-card.js";
import { DistortionCard } from "./distortion-card.js";
import { IntegersCard } from "./integers-card.js";
import { PrefixCard } from "./prefix-card.js";
import { SourceCard } from "./source-card.js";

export default function LimitsView(): ReactNode {
  return (
    <div className="stack">
      <PrefixCard />
      <div className="halves">
        <CapacityCard />
        <SourceCard />
      </div>
      <IntegersCard />
      <DistortionCard />
    </div>
  );
}
