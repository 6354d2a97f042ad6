// Where a party comes down. Each has a fire, and below the first floor a shrine.
import type { Piece } from "./piece.ts";

export const ARRIVALS: readonly Piece[] = [
  {
    name: "The opening",
    purpose: "Teaches in turn: the camp, oil in the dark, a sleeper to creep by or ambush, traps, and a beacon.",
    floors: [1],
    picture: `
      ################################
      #.........##########"".......o.#
      #.........###....###"..........#
      #..*......###.##.###......o....#
      #.........###i##.###...,,,.....#
      #....@....+...##.......,GF,....#
      #.........##########....,,.....#
      #.........##########""".......F#
      #.........##########""""......,#
      #.........###############...####
      #########################.V.####
                          #####...^j##
                          #####F..####
                          ######.######
                          #o..........#
                          #...........#
                          #..#.....#..#
                          #...........#
                          ......&......
                          #...........#
                          #..#.....#..#
                          #...........#
                          #%...o.....o#
                          ######.######`,
  },
  {
    name: "The wayside chapel",
    purpose: "A quiet room with two doors, to shop and agree on a way.",
    floors: [3, 5],
    picture: `
        #######
      ###.._..###
      #.........#
      +....@....+
      #.........#
      #.*.....*.#
      ###.....###
        #######`,
  },
  {
    name: "The pilgrims' hollow",
    purpose: "A camp in the rock, open on three sides.",
    floors: [2, 4],
    picture: `
         ###.###
       ###.....###
      ##..*......##
      #.......#...#
      ......@......
      #...#.......#
      ##....._...##
       ###.....###
         #######`,
  },
  {
    name: "The well",
    purpose: "A landing on the lip of a shaft, with a way to either hand.",
    floors: [2, 3, 4, 5],
    picture: `
       #########
      ##~~~~~~~##
      #~~~~~~~~~#
      #..~~~~~..#
      #.........#
      ..._.@..*..
      #.........#
      ##.......##
       #########`,
  },
  {
    name: "The crossroads",
    purpose: "Four doors, and no hint of which is best.",
    floors: [3, 5],
    picture: `
      #####+#####
      ###.....###
      ##._.....##
      #.........#
      +....@....+
      #.........#
      ##.....*.##
      ###.....###
      #####+#####`,
  },
];
