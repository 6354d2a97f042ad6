// An arena for each beacon, with two or more ways in. Casks and vents appear only on their own floors.
import type { Piece } from "./piece.ts";

export const BEACONS: readonly Piece[] = [
  {
    name: "The tithe barn",
    purpose: "Two doors to hold, with casks to burst behind whoever comes through.",
    floors: [1],
    picture: `
      ###############
      #o..#.....#..G#
      #.............#
      #..o.......o..#
      +......&......+
      #.............#
      #.............#
      #G.o#.....#...#
      ###############`,
  },
  {
    name: "The cloister",
    purpose: "An inner square with four gaps, and a walk round it by which to flank.",
    floors: [1, 3, 5],
    picture: `
      ######.######
      #o..........#
      #.###...###.#
      #.#.......#.#
      #.#.......#.#
      #.....&......
      #.#.......#.#
      #.#.......#.#
      #.###...###.#
      #....o.....o#
      ######.######`,
  },
  {
    name: "The island",
    purpose: "Two causeways are easy to hold, but wings and darts cross the gulf.",
    floors: [2, 3, 4, 5],
    picture: `
        #####.#####
      ###~~~...~~~###
      #~~~~~~.~~~~~~#
      #~~~~.....~~~~#
      #~~~.......~~~#
      #~~~v..&..v~~~#
      #~~~.......~~~#
      #~~~~%...%~~~~#
      #~~~~~~.~~~~~~#
      ###~~~...~~~###
        #####.#####`,
  },
  {
    name: "The fairy ring",
    purpose: "Fungus flares under whatever crosses it, and so gives warning.",
    floors: [2],
    picture: `
         ####.####
       ###.......###
      ##...,,,,,...##
      #..,,,...,,,..#
      #..,.......,..#
      ...,...&...,...
      #..,.......,..#
      #..,,,...,,,.p#
      ##...,,,,,...##
       ###.......###
         #########`,
  },
  {
    name: "The reed bed",
    purpose: "Tall grass hides the waves until they are close.",
    floors: [2, 4],
    picture: `
        ####..###
      ###"".....####
      #"""....."""".
      #"".v....."""#
      #"....&....."#
      #""......v...#
      ."""......#""#
      ##""""...."""#
       ####"..""####
          ##..###`,
  },
  {
    name: "The crucible",
    purpose: "Vents guard the ways in, for a defender who knows their beat.",
    floors: [4],
    picture: `
        ###.....###
      ###.........###
      #Ql....v....lQ#
      #l...........l#
      #.............#
      ...............
      ...v.#.&.#.v...
      ...............
      #.............#
      #l...........l#
      #ll.........ll#
      ####.......####
         #########`,
  },
  {
    name: "The high altar",
    purpose: "Statues stand behind whoever watches the doors, unless the braziers are lit first.",
    floors: [3, 5],
    picture: `
      #############
      #s.#.....#.s#
      #...........#
      #..%..&..%..#
      #...........#
      #.#.......#.#
      +...........+
      #.#.......#.#
      ####.....####
         ###+###`,
  },
  {
    name: "The lantern cage",
    purpose: "Bars let shots and light out, and leave two gates for feet.",
    floors: [1, 3, 4, 5],
    picture: `
      #############
      #...........#
      #.#==...==#.#
      #.=v......=.#
      #.=.......=.#
      ..=...&...=..
      #.=.......=.#
      #.=......v=.#
      #.#==...==#.#
      #...o...o...#
      #############`,
  },
];
