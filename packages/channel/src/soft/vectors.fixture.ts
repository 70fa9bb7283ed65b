// Settings, message and codeword, from the reference data in the tests of Sionna, srsRAN and py3gpp.
export const LDPC_VECTORS = [
  [{ n: 128, k: 64 }, "81d67e9fc11652e7", "a7f04594b9e228916c86ed3c3b06c343"],
  [{ n: 210, k: 75 }, "105c593ae8b4baefac80", "eba2d2ebbeb2711575b06c633a7549f3007eebc733954f9b2b4300"],
  [
    { n: 878, k: 698 },
    "53e7dd48b82b09f03aee37996718dd21a9af001b65e04968b15a7789211b83f18d74128e9e0b2c193a424471ed1c15367ed38a8af208cb68dc2dc8812df3ba52ec83e21fee2a251482d21d907218f3747271a184bf5f78c0",
    "3aee37996718dd21a9af001b65e04968b15a7789211b83f18d74128e9e0b2c193a424471ed1c15367ed38a8af208cb68dc2dc8812df3ba52ec83e21fee2a251482d21d907218f3747271a184bf5f78e66901d5623df74808d4847ba391e379c02fa1e1dfc38e20f1b7dfd0798ebc",
  ],
  [
    { n: 837, k: 265, baseGraph: 1, z: 13 },
    "509efe9e29956e95ff437f1cba2ca8f392317d9344e468120c5e954d0d38ba9b0400",
    "78a655ba57fd0dfc72e8b2a3ce48c5f64d1391a048317a553434e2ea6c10b174890dffa90f3b380d115f83e0fe33a80f2fc03c7964b0252974d1b7bdc4dd8d05dbcc550739d094c2a81a89280285cb0adb8c91562bc7054c8d68cc7c578372213d18e72f5516d19748",
  ],
  [
    { n: 341, k: 61, baseGraph: 2, z: 7 },
    "2f1d6c92bf387e38",
    "5b24afce1f8e17c26ccae7878b4636878faa73784c1dde56369d2eda4bee664e5e4232ad468f3c2f6f9738",
  ],
  [
    { n: 741, k: 141, baseGraph: 2, z: 15 },
    "60ca2e33d78e1dfc6fb6ea4d987580e6a430",
    "f5e3877f1bedba93661d6039a90dd052abb81f04755f31ee93e7c30a2848dd2f4e5d2fd0d1442dcf9530a9835cc0deda6809fd445b117bf6f4f67b31eb6377da0606c4ace4f6753948a2d7e65e4ed376abcff88ae059bca825f946bea0",
  ],
];

export const POLAR_VECTORS = [
  [{ n: 127, k: 29 }, "ff187c60", "2b6f73dcb919d2abd29c4ac27b13253a"],
  [{ n: 45, k: 30 }, "d9da7be8", "06df5b156698"],
  [{ n: 70, k: 28 }, "d9da7be0", "579f1c04b090d7d584"],
  [{ n: 70, k: 32 }, "33214938", "714fef12307da330fc"],
  [
    { n: 512, k: 100, chain: "plain", inputInterleaver: false },
    "003ffffffffffffffffffffff0",
    "6dacfcbc0f7080810552022b0ee7177fb61ebe97819797ff211fbfff7ffffffe92530343f08f7f7efaadfdd4f118e88049e141687e686800dee0400080000001",
  ],
  [
    { n: 512, k: 100, chain: "plain", inputInterleaver: true },
    "003ffffffffffffffffffffff0",
    "5c62cd729e1e11ef4b1c4c65e009f99187d08f5910f906916f51f1b1911111104d73dc638f0f00fe5a0d5d74f118e88096c19e4801e817807e40e0a080000001",
  ],
];

export const TURBO_VECTORS = [
  [{ k: 40 }, "0aebdabffb", "008ee0beaeb7b96ce8a7efbfff7c6db300"],
  [
    { k: 112 },
    "ec7c14de02817d45acc1ede12667",
    "f3adda5adbc120f702b8eba20116a2ad00851bef845d974ceb1f09b1325ef73ddcfa10c502a1b97ba5660070",
  ],
];
