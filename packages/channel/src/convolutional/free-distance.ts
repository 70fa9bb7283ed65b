// With puncturing, a node is a state at a step of the pattern: `phase * states + state`.
import { countOnes } from "../bits.js";
import type { Machine } from "./machine.js";

type EdgeVisitor = (target: number, weight: number, input: number) => void;

function forEdges({ inputs, states, next, emitted, masks }: Machine, node: number, visit: EdgeVisitor): void {
  const phase = Math.floor(node / states);
  for (let input = 0; input < 1 << inputs; input++) {
    const branch = ((node % states) << inputs) | input;
    visit(
      ((phase + 1) % masks.length) * states + next[branch],
      countOnes(emitted[branch] & masks[phase]),
      input,
    );
  }
}

/** The edges that send only zeros, as source, target and input. */
function silentEdges(machine: Machine): number[][] {
  const edges: number[][] = [];
  for (let node = 0; node < machine.states * machine.masks.length; node++)
    forEdges(machine, node, (target, weight, input) => weight === 0 && edges.push([node, target, input]));
  return edges;
}

/** The edges that can be followed for ever: forward if `end` is 1, and back if it is 0. */
function endless(edges: number[][], end: number): number[][] {
  const going = new Set(edges.map((edge) => edge[1 - end]));
  const kept = edges.filter((edge) => going.has(edge[end]));
  return kept.length < edges.length ? endless(kept, end) : kept;
}

/** Whether some endless input with ones in it sends only zeros. */
export function isCatastrophic(machine: Machine): boolean {
  return endless(endless(silentEdges(machine), 1), 0).some(([, , input]) => input !== 0);
}

/** Dijkstra's search from state 0, by a first input that is not 0, to any node from which silence can go on for ever. */
export function freeDistance(machine: Machine): number {
  const { states, masks } = machine;
  const resting = new Set(endless(silentEdges(machine), 1).map(([source]) => source));
  const settled = new Uint8Array(states * masks.length);
  const reached: number[][] = [];
  const reach = (node: number, weight: number): void => {
    reached[weight] ??= [];
    reached[weight].push(node);
  };
  for (const phase of masks.keys())
    forEdges(machine, phase * states, (target, weight, input) => input && reach(target, weight));
  for (let distance = 0; ; distance++) {
    for (const node of reached[distance] ?? []) {
      if (resting.has(node)) return distance;
      if (settled[node]) continue;
      settled[node] = 1;
      forEdges(machine, node, (target, weight) => reach(target, distance + weight));
    }
  }
}
