import { sort } from "./sort.g";

const planets = [
  { name: "Earth", moons: 1 },
  { name: "Mars", moons: 2 },
  { name: "Venus", moons: 0 },
];

// The objects go through the module untouched.
const byMoons = sort((first, second) => first.moons <= second.moons, planets);
console.log(byMoons.map(({ name }) => name).join(", "));
