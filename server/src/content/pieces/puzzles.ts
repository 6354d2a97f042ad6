// Each guards a hoard, and one hero can solve it. Mirrors start turned the wrong way. A bend at the door keeps stray
// light off a coloured seal.
import type { Piece } from "./piece.ts";

export const PUZZLES: readonly Piece[] = [
  {
    name: "The strongroom",
    purpose: "A yellow seal: shutter the lantern, and add red.",
    floors: [1, 2, 3, 4],
    picture: `
      ###########
      #.....#...#
      #.....Y.x.#
      #.....=..i#
      #.#########
      #...#
      ###+#`,
  },
  {
    name: "The reliquary",
    purpose: "A magenta seal, on a cage whose treasure shows from every side.",
    floors: [2, 3, 4, 5],
    picture: `
      #############
      ###.......###
      #...#===#...#
      #.#.=ix.=.#.#
      +.#.#=R=#.#.+
      ###.......###
      #############`,
  },
  {
    name: "The drowned treasury",
    purpose: "A cyan seal, which rewards whoever bought the blue lens.",
    floors: [3, 4, 5],
    chance: 0.3,
    picture: `
      ###########
      #~~.x.$.~~#
      #~~i...j~~#
      ###==C==###
      #~.......~#
      #~.......~#
      #######.###
          #...#
          #+###`,
  },
  {
    name: "The looking glass",
    purpose: "One mirror to turn, and a beam to shine on it.",
    floors: [1, 2, 3],
    picture: String.raw`
           #####
           #.xi#
           #...#
      ######=O##
      #.......##
      +......\##
      #......##
      ########`,
  },
  {
    name: "The periscope",
    purpose: "Two mirrors, joined by a shaft that only light can climb.",
    floors: [2, 3, 4, 5],
    picture: String.raw`
      #############
      #\.......O.x#
      #~#.....#=.i#
      #~#..#..#####
      #~#.....#
      #/......#
      ####+####`,
  },
  {
    name: "The hall of mirrors",
    purpose: "Three mirrors, of which the middle one is out of reach and already right.",
    floors: [3, 4, 5],
    picture: `
      ###########
      #/~~~~~~~/#
      #~#######.#
      #~#.......#
      #~#..#....+
      #/........#
      ###+###==O#
            #...#
            #ix.#
            #####`,
  },
  {
    name: "The ghost bridge",
    purpose: "A short bridge, to cross with the beam held ahead.",
    floors: [1, 2, 3],
    picture: `
      ###########
      #...~~~~~~#
      #...~~~..~#
      +...:::.x~#
      #...~~~.i~#
      #...~~~~~~#
      ###########`,
  },
  {
    name: "The stepping stone",
    purpose: "Two bridges, and a pier on which to turn the beam.",
    floors: [2, 4, 5],
    picture: `
      ############
      #..~~~~~~~~#
      ...::::.~~~#
      #..~~~~:~~~#
      #..~~~~:~~~#
      ...~~~~:~~~#
      #..~~~..x.~#
      #..~~~.i.$~#
      ############`,
  },
  {
    name: "The toll",
    purpose: "The bridge needs the beam, and the seal beyond needs it shuttered.",
    floors: [3, 4, 5],
    picture: `
      ##############
      #..~~~~..#...#
      #..::::..Y.x.#
      #..~~~~..=.fi#
      #.############
      #...#
      ###+#`,
  },
  {
    name: "The sun gate",
    purpose: "A ray opens the gate across the gulf, and then the bridge is still to cross.",
    floors: [4, 5],
    picture: String.raw`
         ##########
      ####~~~~#=..#
      #\..::::.O.x#
      #...~~~~#=.i#
      #...~~~~#####
      #...~~~~#
      ##+######`,
  },
];
