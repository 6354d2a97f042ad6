// Places that grew, or were taken over.
import type { Piece } from "./piece.ts";

export const WILDS: readonly Piece[] = [
  {
    name: "The puffball garden",
    purpose: "A chest among puffballs, to be reached by the fungus's light alone.",
    floors: [2, 4],
    picture: `
         ###..###
       ###,,...,####
      ##,p,..,..p,,#
      #,,...,F,....#
      ...,..,$,..,..
      #,....,,,..p,#
      ##,,p.....,,##
       ####,..,####
          ##..##`,
  },
  {
    name: "The glassback nest",
    purpose: "Beetles that light themselves, and are soft only in the dark.",
    floors: [2, 3, 4],
    picture: `
        #########
      ###..k..$.###
      #...##...k..#
      #..###..##..#
      #k......##...
      ##..#.......#
       #..#..j..###
       ##.#######`,
  },
  {
    name: "The kennels",
    purpose: "Hounds hear every step that is not crept.",
    floors: [2, 4, 5],
    picture: `
      #############
      #H..#.$.#..H#
      #"".=...=.""#
      ##'###.###'##
      .............
      #"".......""#
      #############`,
  },
  {
    name: "The moth roost",
    purpose: "Light the brazier, and the moths leave the lanterns alone.",
    floors: [2, 4],
    picture: `
         #######
       ###m...m###
      ##....$....##
      #..~~...~~..#
      ...~~.%.~~...
      #...........#
      ###...m...###
        ####.####`,
  },
  {
    name: "The goblins' fire",
    purpose: "All of them face the flames, and the grass comes close.",
    floors: [1, 2, 4],
    picture: `
        ####.####
      ###""...""###
      #"""..g..."$#
      #""...*.g..o#
      .""..g......#
      #"""......""#
      ###"""."""###
        ####.####`,
  },
  {
    name: "The ravine",
    purpose: "The way round is long, and an archer watches it from the far side.",
    floors: [2, 4],
    picture: `
       ############
      ##....~~..a.##
      ......~~~...$#
      #..#...~~....#
      #......~~~.#.#
      ##..#...~~....
       #.......~...#
       ###........##
         ##########`,
  },
  {
    name: "The forge",
    purpose: "A chest at the end of a row of vents, for whoever has learnt their beat.",
    floors: [4],
    picture: `
      ###############
      #..lllQlllll..#
      ...............
      #.lllllllllll.#
      #.l.v...v...l.#
      #.........v.l.#
      #.llllllll..l.#
      #.lQl$..v...l.#
      #.lll.......lk#
      ###############`,
  },
  {
    name: "The lava falls",
    purpose: "A bright ford, where nobody crosses unseen.",
    floors: [4],
    picture: `
        ##########
      ###..llQl..###
      #....lll...a.#
      .....ll..#...#
      #..#..........
      #.....ll.....#
      ##.j.lQll..###
       ###########`,
  },
  {
    name: "The spring",
    purpose: "Light, a salve and nothing that bites: a place to catch breath.",
    floors: [1, 2],
    picture: `
        #######
      ###,,.,,###
      #,,.~~~.j,#
      ...~~~~F...
      #,..~~..,,#
      ###,...,###
        #######`,
  },
];
