// The ways down.
import type { Piece } from "./piece.ts";

export const STAIRS: readonly Piece[] = [
  {
    name: "The stairwell",
    purpose: "Cover in which to wait for the others.",
    floors: [1, 5],
    picture: `
      ####.####
      #%.....%#
      #.#...#.#
      #...>...#
      #.#...#.#
      #.......#
      ####+####`,
  },
  {
    name: "The watched stair",
    purpose: "A sleeping guard, who need not be woken.",
    floors: [1, 2, 4, 5],
    picture: `
      ###########
      #G..#.....#
      #...=..>..#
      #...=.....#
      #.........'
      #..o#.....#
      ##+########`,
  },
  {
    name: "The sinkhole",
    purpose: "Stairs on a spit of rock, seen from across the drop.",
    floors: [2, 4],
    picture: `
        #########
      ###~~~~~~~###
      #~~~~...~~~~#
      #~~~~.>.~~~~#
      #..~~...~~..#
      ....~~.~~....
      #...........#
      ###.......###
        ####.####`,
  },
  {
    name: "The sentinel's court",
    purpose: "Pillars throw shadows to cross by, and to strike from, as the searchlight turns.",
    floors: [3],
    picture: `
        #######.#######
      ###.............###
      #.................#
      #.................#
      #..##..#...#..##..#
      #..##.........##..#
      #.................#
      #..#..#.....#..#..#
      .........e.........
      #........>........#
      #..#..#.....#..#..#
      #.................#
      #..##.........##..#
      #..##..#...#..##..#
      #.................#
      ###.............###
        #######.#######`,
  },
  {
    name: "The sentinel's rotunda",
    purpose: "A dark walk behind an arcade, from which to dart in.",
    floors: [3],
    picture: `
          #####.#####
        ###.........###
       ##....##.##....##
      ##..##.......##..##
      #...#.........#...#
      #.................#
      #..#...#...#...#..#
      #..#...........#..#
      .........e>........
      #..#...........#..#
      #..#...#...#...#..#
      #.................#
      #...#.........#...#
      ##..##.......##..##
       ##....##.##....##
        ###.........###
          ###########`,
  },
];
