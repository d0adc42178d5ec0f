/**
 * Every fifth of the 256 colours of magma, inferno and viridis (Smith and van der Walt 2015) and of
 * cividis (Nuñez, Anderton and Renslow 2018). The whole tables would add 6 kB to the first view.
 */
export const MAGMA = `
  000004 02020b 050416 090720 0e0b2b 140e36 1a1042 21114e 29115a 311165 390f6e 420f75 4a1079
  52137c 5a167e 621980 6a1c81 721f81 792282 812581 892881 912b81 992d80 a1307e aa337d b2357b
  ba3878 c23b75 ca3e72 d2426f d9466b e04c67 e75263 ec5860 f1605d f4695c f7725c f97b5d fb8560
  fc8e64 fd9869 fea16e feaa74 feb47b febd82 fec68a fecf92 fed89a fde2a3 fdebac fcf4b6 fcfdbf
`;

export const INFERNO = `
  000004 02020c 050417 0a0722 10092d 160b39 1e0c45 260c51 2f0a5b 380962 400a67 490b6a 510e6c
  59106e 61136e 69166e 71196e 781c6d 801f6c 88226a 902568 982766 a02a63 a82e5f b0315b b73557
  bf3952 c63d4d cc4248 d34743 d94d3d df5337 e45a31 e9612b ed6925 f1711f f47918 f78212 f98b0b
  fa9407 fb9d07 fca60c fcb014 fbba1f fac42a f8cd37 f6d746 f4e156 f2ea69 f2f27d f5f992 fcffa4
`;

export const VIRIDIS = `
  440154 46085c 471063 481769 481d6f 482475 472a7a 46307e 453781 433d84 414287 3f4889 3d4e8a
  3a538b 38598c 355e8d 33638d 31688e 2e6d8e 2c718e 2a768e 297b8e 27808e 25848e 23898e 218e8d
  20928c 1f978b 1e9c89 1fa188 21a585 24aa83 28ae80 2eb37c 35b779 3dbc74 46c06f 50c46a 5ac864
  65cb5e 70cf57 7cd250 89d548 95d840 a2da37 b0dd2f bddf26 cae11f d8e219 e5e419 f1e51d fde725
`;

export const CIVIDIS = `
  002051 002459 00275f 002b64 052e67 09326a 0f356c 15396d 1c3c6e 23406e 29436e 30476e 374a6e
  3e4e6e 44526d 4b556d 51596e 575c6e 5c606e 62646f 67676f 6c6b70 706f71 757272 797673 7d7a74
  817d75 858176 898577 8e8978 928d78 969178 9b9578 9f9978 a49d78 a9a177 aea575 b4a974 baae72
  bfb26f c5b66c ccbb69 d2bf66 d8c462 dec85e e4cd5a ead256 f0d652 f4db4e f8e04b fbe548 fdea45
`;

/** Even steps of lightness in CIELAB. */
export const GREY = `
  000000 141414 212121 2e2e2e 3b3b3b 4a4a4a 585858 676767 777777 878787 979797
  a8a8a8 b9b9b9 cacaca dbdbdb ededed ffffff
`;

/**
 * Even steps in CIELAB from each eighth colour to the next. The middle is dark, so that no error is
 * as calm as the blank around it.
 */
export const DIVERGING = `
  b5e6ff a7d9fa 99cdf5 8ac1f0 7bb5eb 6ba9e6 5a9de0 4791db 2f86d6 347ac0 376fab
  376396 375882 354d6e 33425a 2f3848 2b2e36 413536 563b36 6b4236 804835 954e34
  aa5433 c05a31 d6602f dd703e e37f4c e88e5b ee9d6a f3ac79 f7bb88 fbca98 ffd9a8
`;
