// Places that were built.
import type { Piece } from "./piece.ts";

export const HALLS: readonly Piece[] = [
  {
    name: "The barracks",
    purpose: "Sleepers in their bunks, and a chest for whoever creeps the length of the room.",
    floors: [1, 3, 5],
    picture: `
      #############
      #G.#.G#..#G.#
      #..#..#o.#..#
      +..........$#
      #..#..#..#..#
      #..#.G#..#.j#
      #######+#####`,
  },
  {
    name: "The wine cellar",
    purpose: "Drunkards among the casks, where one shot does the work of ten.",
    floors: [1],
    picture: `
      ###########
      #oo.#.#.oo#
      #.G.....G.#
      +....o....+
      #.......G.#
      #o.$#.#..o#
      ###########`,
  },
  {
    name: "The guardroom",
    purpose: "A torch behind bars shows who passes, unless they wait for it to turn away.",
    floors: [1, 3, 5],
    picture: `
      ###########
      #$..t...G.#
      #......o..#
      ##==#+#==##
      ...........
      ###########`,
  },
  {
    name: "The flooded cistern",
    purpose: "Narrow walks over deep water, with an archer who needs no walk.",
    floors: [1, 3, 5],
    picture: `
      ######.######
      #.....,.....#
      #.~~~~.~~~~.#
      #.~#~~.~~#~.#
      ...Q.....a$..
      #.~#~~.~~#~.#
      #.~~~~.~~~~.#
      #...........#
      #############`,
  },
  {
    name: "The archers' gallery",
    purpose: "A short way past the loopholes, best taken dark, and a door to get behind them.",
    floors: [1, 3, 5],
    picture: `
      ###############
      #$..a.....a...#
      #.............#
      ##=#=#=#=#=##+#
      ...............
      #..#...#...#..#
      ###############`,
  },
  {
    name: "The library",
    purpose: "Stacks cut every light short, and one shelf is a door.",
    floors: [1, 3, 5],
    picture: `
      #############
      #.....%...#f#
      #.###.###.S.#
      #......G..#$#
      #.###.###.###
      +..t........+
      #.###.###.#.#
      #...........#
      #############`,
  },
  {
    name: "The trapped treasury",
    purpose: "A sprung trap warns of the rest, which a beam will show.",
    floors: [1, 3, 5],
    picture: `
      #########
      #$.^..^$#
      #.^..^..#
      #...^..^#
      #^.V....#
      #.......#
      ####+####`,
  },
  {
    name: "The gallery of statues",
    purpose: "They move only when unseen, so someone has to walk backwards.",
    floors: [3, 5],
    picture: `
      ###############
      #.s.#.Q.#.s.#$#
      #.............#
      +.............+
      #.............#
      #.#.#.s.#.#.#j#
      ###############`,
  },
  {
    name: "The ossuary",
    purpose: "Ghouls asleep in the niches. A beam holds one, and wakes the next.",
    floors: [3, 4, 5],
    picture: `
      #####+#####
      #D.#...#.$#
      #.........#
      ####...####
      #j......D.#
      ####.%.####
      #.........#
      #$D#...#..#
      #####+#####`,
  },
  {
    name: "The counting house",
    purpose: "Five chests, not all of them chests.",
    floors: [2, 3, 4, 5],
    picture: `
      ###########
      #$#c#$#c#$#
      #.........#
      #....%....#
      ##.......##
       ####+####`,
  },
  {
    name: "The cold chapel",
    purpose: "Shades can be hurt only in bright light, and the braziers are out.",
    floors: [3, 5],
    picture: `
         #######
      ####.$.j.####
      #..w.....w..#
      #..%.....%..#
      #.##.....##.#
      +...........+
      #.##.....##.#
      #..%.....%..#
      ######+######`,
  },
  {
    name: "The cells",
    purpose: "Prisoners asleep behind bars, and their goods in the cell that is shut.",
    floors: [1, 5],
    picture: `
      #############
      #G..#.$f#..G#
      #..o#...#...#
      #=+=#=+=#='=#
      +...........+
      #############`,
  },
];
